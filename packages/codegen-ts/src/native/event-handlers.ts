// HTML's event handler IDL attributes, on the target's own addEventListener.
import type { Attribute } from "@webidlc/model";
import type { Reflection } from "../bindings/convention.js";
import type { Owner } from "../bindings/owner.js";
import { quote } from "../code/text.js";
import { isEventHandler } from "../queries/event-handlers.js";

/** The handlers whose event type is not the rest of their name. */
const eventTypes = new Map(
  ["webkitAnimationEnd", "webkitAnimationIteration", "webkitAnimationStart", "webkitTransitionEnd"].map((type) => [
    `on${type.toLowerCase()}`,
    type,
  ]),
);

/** HTML's "Window-reflecting body element event handler set". */
const windowReflecting = new Set(["onblur", "onerror", "onfocus", "onload", "onresize", "onscroll"]);

function mayBelongToWindow(owner: string, attribute: string): boolean {
  if (owner === "HTMLElement") return windowReflecting.has(attribute);
  return owner === "HTMLBodyElement" || owner === "HTMLFrameSetElement";
}

export function eventHandler(owner: Owner, attribute: Attribute): Reflection | undefined {
  const { model, module, definition } = owner;
  if (!isEventHandler(model, definition, attribute)) return undefined;
  const type = quote(eventTypes.get(attribute.name) ?? attribute.name.slice(2));
  const target = module.call(
    mayBelongToWindow(owner.name, attribute.name) ? "windowIfBody" : "fromAny",
    "self",
    "realm",
  );
  return {
    get: { value: module.call("getEventHandler", target, type) },
    set: `${module.call("setEventHandler", target, type, "value", "realm")};`,
  };
}
