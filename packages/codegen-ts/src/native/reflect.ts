// HTML's [Reflect] family, on the implementation's getAttribute, hasAttribute, setAttribute and removeAttribute.
import { type Attribute, attributeValues, hasAttribute } from "@webidlc/model";
import type { Owner } from "../../bindings/owner.js";
import { literal, quote } from "../../code/text.js";
import { withoutNullable } from "../../conversions/type-graph.js";
import type { Reflection } from "../convention.js";

const markers = [
  "Reflect",
  "ReflectURL",
  "ReflectSetter",
  "ReflectNonNegative",
  "ReflectPositive",
  "ReflectPositiveWithFallback",
];

/** Which accessors the bindings supply. An attribute that reflects elements or a token list is the implementation's own. */
export function reflects(attribute: Attribute): "both" | "setter" | undefined {
  if (attribute.static || !markers.some((marker) => hasAttribute(attribute, marker))) return undefined;
  if (!["string", "boolean", "integer", "float"].includes(withoutNullable(attribute.type).kind)) return undefined;
  return hasAttribute(attribute, "ReflectSetter") ? "setter" : "both";
}

type Accessors = readonly [get: string, set: string];

/** With `[ReflectSetter]` the getter is the implementation's, and a call that is dropped must not be imported. */
function readerCall(module: Owner["module"], attribute: Attribute, name: string, ...args: string[]): string {
  return reflects(attribute) === "both" ? module.call(name, ...args) : "";
}

function numberIn(text: string): number {
  return /^-?0\d/.test(text) ? Number.parseInt(text, 8) : text.startsWith("-") ? -Number(text.slice(1)) : Number(text);
}

function numeric({ module }: Owner, attribute: Attribute, name: string): Accessors {
  const type = withoutNullable(attribute.type);
  const has = (marker: string): boolean => hasAttribute(attribute, marker);
  const [declared] = attributeValues(attribute, "ReflectDefault").map(numberIn);
  const store = (text: string): string => `self.setAttribute(${name}, ${text});`;
  const checked = (lowest: number): string => module.call("requireAtLeast", "value", `${lowest}`);
  if (type.kind !== "integer") {
    const get = readerCall(
      module,
      attribute,
      "reflectDouble",
      "self",
      name,
      `${has("ReflectPositive")}`,
      literal(declared ?? 0),
    );
    return [get, `${has("ReflectPositive") ? "if (value > 0) " : ""}${store("`${value}`")}`];
  }
  if (!type.name.startsWith("unsigned")) {
    const nonNegative = has("ReflectNonNegative");
    const get = readerCall(
      module,
      attribute,
      "reflectInteger",
      "self",
      name,
      nonNegative ? "0" : "-2147483648",
      literal(declared ?? (nonNegative ? -1 : 0)),
    );
    return [get, store(`\`\${${nonNegative ? checked(0) : "value"}}\``)];
  }
  const lowest = has("ReflectPositive") || has("ReflectPositiveWithFallback") ? 1 : 0;
  const [from, to] = attributeValues(attribute, "ReflectRange").map(numberIn);
  const get =
    from === undefined || to === undefined
      ? readerCall(module, attribute, "reflectInteger", "self", name, `${lowest}`, literal(declared ?? lowest))
      : readerCall(
          module,
          attribute,
          "reflectClamped",
          "self",
          name,
          literal(from),
          literal(to),
          literal(declared ?? from),
        );
  return [
    get,
    store(
      module.call(
        "unsignedText",
        has("ReflectPositive") ? checked(1) : "value",
        `${lowest}`,
        literal(declared ?? lowest),
      ),
    ),
  ];
}

function textual({ module }: Owner, attribute: Attribute, name: string): Accessors {
  const { type } = attribute;
  const set = `${module.call("setReflected", "self", name, "value")};`;
  if (hasAttribute(attribute, "URL")) return [`(self.getURLAttribute(${name}) ?? "")`, set];
  if (hasAttribute(attribute, "ReflectURL")) return [readerCall(module, attribute, "reflectURL", "self", name), set];
  const read = `self.getAttribute(${name})`;
  // An absent attribute is `null` for whatever [TreatReturnedNullStringAs] asks.
  const [nullString = "EmptyString"] = attributeValues(attribute, "TreatReturnedNullStringAs");
  if (type.kind !== "string" || nullString !== "EmptyString") return [read, set];
  return [
    type.name === "USVString" ? readerCall(module, attribute, "toUSVString", `${read} ?? ""`, "0") : `${read} ?? ""`,
    set,
  ];
}

export function reflection(owner: Owner, attribute: Attribute): Reflection | undefined {
  const extent = reflects(attribute);
  if (extent === undefined) return undefined;
  const name = quote(
    markers.flatMap((marker) => attributeValues(attribute, marker))[0] ?? attribute.name.toLowerCase(),
  );
  const { kind } = withoutNullable(attribute.type);
  const [value, set] =
    kind === "boolean"
      ? [`self.hasAttribute(${name})`, `${owner.module.call("setReflected", "self", name, 'value ? "" : null')};`]
      : (kind === "string" ? textual : numeric)(owner, attribute, name);
  return { get: extent === "both" ? { value } : undefined, set };
}
