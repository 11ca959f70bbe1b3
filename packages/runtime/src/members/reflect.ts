// HTML's reflection of content attributes, and the number parsers that it uses.
import { toUSVString } from "../convert/strings.js";
import { scriptError } from "../errors/script-error.js";
import { charCodeAt, uncurry, type Value } from "../primordials.js";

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

function integerOf(self: Value, name: string): number {
  return parseInteger(numberText(self.getAttribute(name)), 10) + 0;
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
  const value = parseDecimal(numberText(self.getAttribute(name))) + 0;
  return value - value === 0 && (value > 0 || !onlyPositive) ? value : fallback;
}

/** `[ReflectURL]`. `$resolveURL` gives `null` for text that is no URL. */
export function reflectURL(self: Value, name: string): string {
  const text = self.getAttribute(name);
  return typeof text !== "string" ? "" : (self.$resolveURL(text) ?? toUSVString(text, 0));
}

/** `null` removes the attribute. */
export function setReflected(self: Value, name: string, text: string | null): void {
  if (text === null) self.removeAttribute(name);
  else self.setAttribute(name, text);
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
