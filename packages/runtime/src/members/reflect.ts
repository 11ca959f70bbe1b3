// HTML's reflection of content attributes, and the number parsers that it uses.
import { memberOf } from "../convert/members.js";
import { toUSVString } from "../convert/strings.js";
import { scriptError } from "../errors/script-error.js";
import { charCodeAt, objectPrototype, uncurry, type Value } from "../primordials.js";
import { notImplemented } from "../realm/failure.js";

const slice = /* @__PURE__ */ uncurry(String, "slice");
const parseInteger = parseInt;
const parseDecimal = parseFloat;
const largestLong = 2147483647;

/**
 * The text from its first sign, digit or point on, or "" where something else follows the ASCII whitespace. From there the
 * language's parsers read what HTML's do.
 */
function numberText(text: string | null): string {
  if (typeof text !== "string") return "";
  for (let i = 0; i < text.length; i++) {
    const code = charCodeAt(text, i);
    if (code === 32 || code === 9 || code === 10 || code === 12 || code === 13) continue;
    return code >= 43 && code <= 57 ? slice(text, i) : "";
  }
  return "";
}

/**
 * Whether the element has the DOM's methods that take a namespace. Those that take a qualified name also match an attribute in
 * another namespace, which reflection must leave alone.
 */
function reflectsNS(self: Value): boolean {
  return !!("$reflectNS" in objectPrototype ? memberOf(self, "$reflectNS") : self.$reflectNS);
}

function missing(method: string): never {
  throw notImplemented(method);
}

export function getReflected(self: Value, name: string): string | null {
  if (reflectsNS(self)) return self.getAttributeNS ? self.getAttributeNS(null, name) : missing("getAttributeNS");
  return self.getAttribute ? self.getAttribute(name) : missing("getAttribute");
}

export function hasReflected(self: Value, name: string): boolean {
  if (reflectsNS(self)) return self.hasAttributeNS ? self.hasAttributeNS(null, name) : missing("hasAttributeNS");
  return self.hasAttribute ? self.hasAttribute(name) : missing("hasAttribute");
}

function removeReflected(self: Value, name: string): void {
  if (reflectsNS(self))
    return self.removeAttributeNS ? self.removeAttributeNS(null, name) : missing("removeAttributeNS");
  return self.removeAttribute ? self.removeAttribute(name) : missing("removeAttribute");
}

/** `null` removes the attribute. */
export function setReflected(self: Value, name: string, text: string | null): void {
  if (text === null) return removeReflected(self, name);
  if (reflectsNS(self)) return self.setAttributeNS ? self.setAttributeNS(null, name, text) : missing("setAttributeNS");
  return self.setAttribute ? self.setAttribute(name, text) : missing("setAttribute");
}

function integerOf(self: Value, name: string): number {
  return parseInteger(numberText(getReflected(self, name)), 10) + 0;
}

/** An integer attribute: `fallback` where it is absent, malformed or outside `lowest` to 2³¹ - 1. */
export function reflectInteger(self: Value, name: string, lowest: number, fallback: number): number {
  const value = integerOf(self, name);
  return value >= lowest && value <= largestLong ? value : fallback;
}

/** `[ReflectRange]`. */
export function reflectClamped(self: Value, name: string, lowest: number, highest: number, fallback: number): number {
  const value = integerOf(self, name);
  if (!(value >= 0)) return fallback;
  return value < lowest ? lowest : value > highest ? highest : value;
}

export function reflectDouble(self: Value, name: string, onlyPositive: boolean, fallback: number): number {
  const value = parseDecimal(numberText(getReflected(self, name))) + 0;
  return value - value === 0 && (value > 0 || !onlyPositive) ? value : fallback;
}

/** `[ReflectURL]`. `$resolveURL` gives `null` for text that is no URL. */
export function reflectURL(self: Value, name: string): string {
  const text = getReflected(self, name);
  if (typeof text !== "string") return "";
  if (!("$resolveURL" in objectPrototype ? memberOf(self, "$resolveURL") : self.$resolveURL)) missing("$resolveURL");
  return self.$resolveURL(text) ?? toUSVString(text, 0);
}

/** `[ReflectNonNegative]` and `[ReflectPositive]` refuse to store less. */
export function requireAtLeast(value: number, lowest: number): number {
  if (value < lowest)
    throw scriptError("IndexSizeError", `The value provided (${value}) is less than the minimum (${lowest}).`);
  return value;
}

export function unsignedText(value: number, lowest: number, fallback: number): string {
  return `${value >= lowest && value <= largestLong ? value : fallback}`;
}
