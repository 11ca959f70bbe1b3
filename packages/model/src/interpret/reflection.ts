// HTML's [Reflect] family.
import type { Bare } from "../bare.js";
import { withoutNull } from "../basic-types.js";
import type { Attribute } from "../definitions.js";
import type { Reflection } from "../meanings.js";
import { attributeValues, hasAttribute } from "../queries.js";

const MARKERS = [
  "Reflect",
  "ReflectURL",
  "ReflectSetter",
  "ReflectNonNegative",
  "ReflectPositive",
  "ReflectPositiveWithFallback",
];

const REFLECTED_KINDS = new Set(["string", "boolean", "integer", "float"]);

function numberIn(text: string): number {
  return /^-?0\d/.test(text) ? Number.parseInt(text, 8) : text.startsWith("-") ? -Number(text.slice(1)) : Number(text);
}

export function reflectionOf(attribute: Bare<Attribute>): Reflection | undefined {
  const has = (name: string): boolean => hasAttribute(attribute, name);
  if (attribute.static || !MARKERS.some(has) || !REFLECTED_KINDS.has(withoutNull(attribute.type).kind))
    return undefined;
  const [lowest, highest] = attributeValues(attribute, "ReflectRange").map(numberIn);
  return {
    name: MARKERS.flatMap((marker) => attributeValues(attribute, marker))[0] ?? attribute.name.toLowerCase(),
    extent: has("ReflectSetter") ? "setter" : "both",
    url: has("URL") ? "implementation" : has("ReflectURL") ? "bindings" : undefined,
    nonNegative: has("ReflectNonNegative"),
    positive: has("ReflectPositive") ? "refuse" : has("ReflectPositiveWithFallback") ? "fall-back" : undefined,
    default: attributeValues(attribute, "ReflectDefault").map(numberIn)[0],
    range: highest === undefined ? undefined : [lowest, highest],
  };
}
