// HTML's [Reflect] family, on the implementation's getAttribute, hasAttribute, setAttribute and removeAttribute.
import type { Attribute, Reflection as Reflected, Type } from "@webidlc/model";
import type { Owner } from "../bindings/owner.js";
import { requiredCall } from "../bindings/protocol-access.js";
import type { Module } from "../code/module.js";
import { literal, quote } from "../code/text.js";
import { withoutNullable } from "../queries/type-graph.js";
import type { Reflection } from "../bindings/convention.js";

type Accessors = readonly [get: string, set: string];

/** With `[ReflectSetter]` the getter is the implementation's, and a call that is dropped must not be imported. */
function readerCall(module: Module, { extent }: Reflected, name: string, ...args: string[]): string {
  return extent === "both" ? module.call(name, ...args) : "";
}

/** The usual case is called in place, where the engine has a cache for this attribute's classes alone. */
function contentCall(module: Module, method: string, helper: string, ...args: string[]): string {
  const isUnusual = `"$reflectNS" in ${module.constant("objectPrototype")} || self.$reflectNS || !self.${method}`;
  return `(${isUnusual} ? ${module.call(helper, "self", ...args)} : self.${method}(${args.join(", ")}))`;
}

function contentRead(module: Module, { extent, name }: Reflected, method: string, helper: string): string {
  return extent === "both" ? contentCall(module, method, helper, quote(name)) : "";
}

function numeric(module: Module, type: Type, reflected: Reflected): Accessors {
  const { nonNegative, positive, range } = reflected;
  const name = quote(reflected.name);
  const fallback = (otherwise: number): string => literal(reflected.default ?? otherwise);
  const read = (reader: string, ...args: string[]): string =>
    readerCall(module, reflected, reader, "self", name, ...args);
  const store = (text: string): string => `${contentCall(module, "setAttribute", "setReflected", name, text)};`;
  const checked = (lowest: number): string => module.call("requireAtLeast", "value", `${lowest}`);
  const refuses = positive === "refuse";
  if (type.kind !== "integer")
    return [
      read("reflectDouble", `${refuses}`, fallback(0)),
      `${refuses ? "if (value > 0) " : ""}${store("`${value}`")}`,
    ];
  if (!type.name.startsWith("unsigned")) {
    return [
      read("reflectInteger", nonNegative ? "0" : "-2147483648", fallback(nonNegative ? -1 : 0)),
      store(`\`\${${nonNegative ? checked(0) : "value"}}\``),
    ];
  }
  const lowest = positive === undefined ? 0 : 1;
  return [
    range === undefined
      ? read("reflectInteger", `${lowest}`, fallback(lowest))
      : read("reflectClamped", ...range.map(literal), fallback(range[0])),
    store(module.call("unsignedText", refuses ? checked(1) : "value", `${lowest}`, fallback(lowest))),
  ];
}

function textual(owner: Owner, { type, meaning }: Attribute, reflected: Reflected): Accessors {
  const { module } = owner;
  const name = quote(reflected.name);
  const set = `${module.call("setReflected", "self", name, "value")};`;
  if (reflected.url === "implementation")
    return [`(${requiredCall(owner, "self", "getURLAttribute", name)} ?? "")`, set];
  if (reflected.url === "bindings") return [readerCall(module, reflected, "reflectURL", "self", name), set];
  const read = contentRead(module, reflected, "getAttribute", "getReflected");
  // An absent attribute is `null` for whatever [TreatReturnedNullStringAs] asks.
  if (type.kind !== "string" || (meaning.nullString ?? "empty") !== "empty") return [read, set];
  return [
    type.name === "USVString" ? readerCall(module, reflected, "toUSVString", `${read} ?? ""`, "0") : `${read} ?? ""`,
    set,
  ];
}

function boolean(module: Module, reflected: Reflected): Accessors {
  const name = quote(reflected.name);
  return [
    contentRead(module, reflected, "hasAttribute", "hasReflected"),
    `${module.call("setReflected", "self", name, 'value ? "" : null')};`,
  ];
}

export function reflection(owner: Owner, attribute: Attribute): Reflection | undefined {
  const { module } = owner;
  const reflected = attribute.meaning.reflection;
  if (reflected === undefined) return undefined;
  const type = withoutNullable(attribute.type);
  const [value, set] =
    type.kind === "boolean"
      ? boolean(module, reflected)
      : type.kind === "string"
        ? textual(owner, attribute, reflected)
        : numeric(module, type, reflected);
  return { get: reflected.extent === "both" ? { value } : undefined, set };
}
