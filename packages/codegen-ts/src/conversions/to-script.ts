// An IDL value to a JavaScript value. Primitives are taken as the implementation gives them.
import { formatType, type Type } from "@webidlc/model";
import { quote } from "../code/text.js";
import { resultFunction, type Site } from "./converters.js";
import { writeDictionaryResult } from "./dictionary.js";
import { includesUndefined } from "../queries/type-graph.js";
import { writeUnionResult } from "./union.js";

const unchangedKinds = new Set([
  "undefined",
  "boolean",
  "bigint",
  "symbol",
  "integer",
  "float",
  "string",
  "enum",
  "buffer",
]);

/** Whether script gets the implementation's value as it is. */
export function isUnchanged(type: Type): boolean {
  return type.kind === "union" ? type.members.every(isUnchanged) : unchangedKinds.has(type.kind);
}

function functionFor(site: Site, type: Type): string | undefined {
  const { converters } = site;
  switch (type.kind) {
    case "any":
    case "callback":
    case "callback-interface":
      return site.module.runtime("fromAny");
    case "object":
      return site.module.runtime(type.date ? "fromDate" : "fromAny");
    case "dictionary":
      return converters.request(site, "from", type, (inner, name) => writeDictionaryResult(inner, type, name));
    case "union":
      return converters.request(site, "from", type, (inner, name) => writeUnionResult(inner, type, name));
    default:
      return undefined;
  }
}

/** A function `(value, realm, owner)` that converts a result, for the runtime to call; `undefined` if none is needed. */
export function resultConverter(site: Site, type: Type): string {
  if (isUnchanged(type)) return "undefined";
  return (
    functionFor(site, type) ??
    site.converters.request(site, "from", type, (inner, name) =>
      resultFunction(inner, name, `return ${toScript(inner, type, "value")};`),
    )
  );
}

/** `kind` is for a container that keeps its identity, which must hold across builds. */
function container(site: Site, converter: string, element: Type, value: string, kind?: Type): string {
  const convert = element.kind === "undefined" ? site.module.runtime("fromUndefined") : resultConverter(site, element);
  if (convert === "undefined" && kind === undefined) return site.module.call(converter, value, site.results);
  const results = site.results.includes(",") ? site.results : `${site.results}, undefined`;
  return site.module.call(
    converter,
    value,
    results,
    convert,
    ...(kind ? [quote(`${kind.kind} of ${formatType(element)}`)] : []),
  );
}

/** An expression that converts `value`, which it evaluates once. `isNew` skips what only keeps an object's identity. */
export function toScript(site: Site, type: Type, value: string, isNew = false): string {
  if (isUnchanged(type)) return value;
  switch (type.kind) {
    case "nullable":
      return toScript(site, type.inner, includesUndefined(type.inner) ? value : `${value} ?? null`);
    case "interface":
      return site.module.call("wrap", value, quote(type.name), site.results);
    case "sequence":
    case "observable-array":
      return container(site, "fromSequence", type.element, value);
    case "frozen-array":
      return container(site, "fromFrozenArray", type.element, value, type);
    case "async-sequence":
      return container(site, "fromAsyncSequence", type.element, value);
    case "promise":
      if (site.converters.rules.leavesPromised?.(type.element))
        return site.module.call(isNew ? "fromNewPromise" : "fromPromise", value, site.results);
      return isNew
        ? container(site, "fromNewPromise", type.element, value)
        : container(site, "fromPromise", type.element, value, type);
    case "record":
      return container(site, "fromRecord", type.value, value);
    default:
      return `${functionFor(site, type)}(${value}, ${site.results})`;
  }
}
