import { type Attribute, type Definition, definitionOf, lineage, type Model } from "@webidlc/model";

const handlerCallbacks = new Set([
  "EventHandlerNonNull",
  "OnErrorEventHandlerNonNull",
  "OnBeforeUnloadEventHandlerNonNull",
]);

/** Nothing is known of an external interface's ancestors, so it may be one. */
function mayBeEventTarget(model: Model, definition: Definition): boolean {
  return (
    definition.kind === "interface" &&
    lineage(model, definition).some(({ name, origin }) => name === "EventTarget" || origin === "external")
  );
}

/** Whether this is one of HTML's event handler IDL attributes, which the `eventHandlers` option has the bindings implement. */
export function isEventHandler(model: Model, definition: Definition, attribute: Attribute): boolean {
  const { name, type, meaning } = attribute;
  if (type.kind !== "nullable" || type.inner.kind !== "callback") return false;
  const callback = definitionOf(model, "callback", type.inner.name);
  return (
    (callback.meaning.takesAnyObject || handlerCallbacks.has(callback.name)) &&
    /^on./.test(name) &&
    !attribute.static &&
    meaning.setter?.kind === "store" &&
    !meaning.customGetter &&
    !meaning.customSetter &&
    mayBeEventTarget(model, definition)
  );
}
