// A JavaScript value to an IDL value. The common case of a primitive type is inline, and the rest is a call.
import { definitionOf, type IntegerType, type StringType, type Type, type Value } from "@webidlc/model";
import { integers } from "../code/integers.js";
import { literal, quote } from "../code/text.js";
import { isForeignType } from "../queries/definitions.js";
import { adapterOf } from "./callback.js";
import { inputFunction, type Site } from "./converters.js";
import { writeDictionaryInput } from "./dictionary.js";
import { writeEnumerationInput } from "./enumeration.js";
import { writeRecordInput, writeSequenceInput } from "./containers.js";
import { includesUndefined } from "../queries/type-graph.js";
import { writeUnionInput } from "./union.js";

function number({ module }: Site, value: string, at: string): string {
  return `typeof ${value} === "number" ? ${value} : ${module.call("toNumber", value, at)}`;
}

function integer(site: Site, { name, range }: IntegerType, value: string, at: string): string {
  const [lowest, highest, wrap] = integers[name];
  if (range !== "wrap")
    return site.module.call(range === "clamp" ? "toClamped" : "toEnforced", value, at, `${lowest}`, `${highest}`);
  if (wrap !== undefined) return wrap(`(${number(site, value, at)})`);
  return site.module.call(lowest < 0 ? "toLongLong" : "toUnsignedLongLong", value, at);
}

function string({ module }: Site, { name, nullAs, undefinedAs }: StringType, value: string, at: string): string {
  const replacement = (as: string): string => (as === "empty" ? '""' : "null");
  let code = module.call(`to${name}`, value, at);
  if (undefinedAs !== undefined) code = `${value} === undefined ? ${replacement(undefinedAs)} : ${code}`;
  if (nullAs !== undefined) code = `${value} === null ? ${replacement(nullAs)} : ${code}`;
  const isPlain = name === "DOMString" && nullAs === undefined && undefinedAs === undefined;
  return isPlain ? `typeof ${value} === "string" ? ${value} : ${code}` : code;
}

/** The implementation behind `value` if it implements the interface, else `undefined`. */
export function unwrap(site: Site, name: string, value: string): string {
  const { model, converters, module } = site;
  if (isForeignType(model, { kind: "interface", name }))
    return module.call("unwrapForeign", value, quote(name), site.realm);
  const own = `${converters.classes.use(module, name)}.unwrap(${value})`;
  return converters.rules.keepsHostInterfaces ? `(${own} ?? ${unwrapKept(site, name, value)})` : own;
}

/** `value` if the realm has kept the host's interface of that name and it is of that, else `undefined`. */
export function unwrapKept({ module }: Site, name: string, value: string): string {
  return module.call("unwrapKept", value, quote(name), "realm");
}

/** The interfaces among the types whose classes may convert a value that is no instance. */
export function unwrappingNames(site: Site, types: readonly Type[]): string[] {
  const { model, converters } = site;
  // Only there does a converter have the realm, and the realm its classes.
  if (!converters.rules.keepsHostInterfaces) return [];
  return types.flatMap((type) => {
    if (type.kind === "nullable") return unwrappingNames(site, [type.inner]);
    if (type.kind === "union") return unwrappingNames(site, type.members);
    return type.kind === "interface" && definitionOf(model, "interface", type.name).meaning.customUnwrap
      ? [type.name]
      : [];
  });
}

function requireInterface(site: Site, type: Type & { name: string }, value: string, at: string): string {
  const { model, converters, module } = site;
  const { name } = type;
  return converters.rules.keepsHostInterfaces &&
    !isForeignType(model, type) &&
    unwrappingNames(site, [type]).length === 0
    ? `${converters.classes.use(module, name)}.unwrap(${value}) ?? ${module.call("requireKept", value, at, quote(name), "realm")}`
    : `${unwrap(site, name, value)} ?? ${mismatch(site, [type], name, value, at)}`;
}

/** An expression for a value that is of none of the types. */
export function mismatch(site: Site, types: readonly Type[], name: string, value: string, at: string): string {
  const { model, converters, module } = site;
  const hasForeign = types.some((type) => isForeignType(model, type));
  return [
    ...unwrappingNames(site, types).map((each) => module.call("customUnwrap", value, quote(each), "realm")),
    (hasForeign && converters.rules.unknownValue?.(module, value)) || module.call("notOfType", at, quote(name)),
  ].join(" ?? ");
}

/** The generated function of a type that always has one. */
function functionFor(site: Site, type: Type): string | undefined {
  const { converters } = site;
  switch (type.kind) {
    case "dictionary":
      return converters.request(site, "to", type, (inner, name) => writeDictionaryInput(inner, type, name));
    case "enum":
      return converters.request(site, "to", type, (inner, name) => writeEnumerationInput(inner, type, name));
    case "union":
      return converters.request(site, "to", type, (inner, name) => writeUnionInput(inner, type, name));
    case "record":
      return converters.request(site, "to", type, (inner, name) => writeRecordInput(inner, type, name));
    case "sequence":
    case "frozen-array":
    case "observable-array":
      return converters.request(site, "to", type, (inner, name) => writeSequenceInput(inner, type, name));
    default:
      return undefined;
  }
}

/** A function `(value, at, realm)` that converts to the type, for the runtime to call. */
export function inputConverter(site: Site, type: Type): string {
  return (
    functionFor(site, type) ??
    site.converters.request(site, "to", type, (inner, name) =>
      inputFunction(inner, type, name, `return ${fromScript(inner, type, "value", "at")};`),
    )
  );
}

/**
 * An expression that converts the variable `value`. `at` is its place, for an error. `method` is a variable with the
 * iterator method that choosing this type has read already.
 */
export function fromScript(site: Site, type: Type, value: string, at: string, method?: string): string {
  const { module } = site;
  switch (type.kind) {
    case "any":
      return module.call("toAny", value);
    case "undefined":
      return "undefined";
    case "boolean":
      return `!!${value}`;
    case "bigint":
      return module.call("toBigInt", value, at);
    case "symbol":
      return module.call("toSymbol", value, at);
    case "object":
      return type.date
        ? module.call("toDate", value, at)
        : module.call("toAny", module.call("requireObject", value, at));
    case "integer":
      return integer(site, type, value, at);
    case "float":
      if (type.name === "float") return module.call(type.unrestricted ? "toUnrestrictedFloat" : "toFloat", value, at);
      if (type.unrestricted) return number(site, value, at);
      return `typeof ${value} === "number" && ${value} - ${value} === 0 ? ${value} : ${module.call("toDouble", value, at)}`;
    case "string":
      return string(site, type, value, at);
    case "buffer":
      return type.name.endsWith("Buffer")
        ? module.call(`to${type.name}`, value, at, `${type.allowResizable}`)
        : module.call("toView", value, at, quote(type.name), `${type.allowShared}`, `${type.allowResizable}`);
    case "interface":
      return requireInterface(site, type, value, at);
    case "callback":
      return adapterOf(site, type, module.call("requireFunction", value, at));
    case "callback-interface":
      return adapterOf(site, type, module.call("requireObject", value, at));
    case "promise":
      return module.call(
        "toPromise",
        value,
        site.realm,
        inputConverter(site, type.element),
        ...(site.converters.rules.handsBackPromised?.(type.element) ? ["true"] : []),
      );
    case "async-sequence":
      return module.call(
        "toAsyncSequence",
        value,
        at,
        site.realm,
        inputConverter(site, type.element),
        ...(method === undefined ? [] : [method]),
      );
    case "nullable": {
      const absent = includesUndefined(type.inner) ? value : "null";
      return `${value} === undefined || ${value} === null ? ${absent} : ${fromScript(site, type.inner, value, at, method)}`;
    }
    default: {
      const args = [value, at];
      if (site.converters.needsRealm(type)) args.push(site.converters.needsHome(type) ? site.realm : "realm");
      else if (method !== undefined) args.push("undefined");
      if (method !== undefined) args.push(method);
      return `${functionFor(site, type)}(${args.join(", ")})`;
    }
  }
}

/** A fresh copy of a default value, as the implementation gets it. */
export function defaultValue(site: Site, value: Value, at: string): string {
  if (value.kind === "primitive") return literal(value.value);
  const { type } = value;
  if (type.kind === "dictionary") return fromScript(site, type, "undefined", at);
  if (value.kind === "empty-dictionary") return type.kind === "record" ? site.module.call("newRecord") : "{}";
  // With typed numeric sequences, an empty one is a typed array like any other.
  const isNumeric = "element" in type && (type.element.kind === "integer" || type.element.kind === "float");
  return isNumeric && site.fastPaths.hasTypedSequences(site.variant)
    ? fromScript(site, type, site.module.runtime("emptyIterable"), at)
    : "[]";
}

/** Whether converting `undefined` gives the default anyway. */
export function isImplied(type: Type, value: Value): boolean {
  if (value.kind !== "primitive") return type.kind === "dictionary";
  return (
    (value.value === false && type.kind === "boolean") ||
    (value.value === null && type.kind === "nullable" && !includesUndefined(type.inner))
  );
}
