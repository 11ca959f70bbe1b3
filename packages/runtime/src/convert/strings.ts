import { type Fault, fault, type Place } from "../fault.js";
import { charCodeAt, uncurry } from "../primordials.js";
import { toPrimitive } from "./primitives.js";

const toWellFormed = /* @__PURE__ */ uncurry(String, "toWellFormed");
const isWellFormed = /* @__PURE__ */ uncurry(String, "isWellFormed");
const stringValueOf = /* @__PURE__ */ uncurry(String, "valueOf");
const exec = /* @__PURE__ */ uncurry(RegExp, "exec");
const beyondLatin1 = /[\u0100-\uffff]/;

/** Up to this length a loop is done before a call into the engine has started. */
const shortText = 12;

export function toDOMString(value: unknown, at: Place): string {
  if (typeof value === "string") return value;
  const primitive = toPrimitive(value, at, "string");
  if (typeof primitive === "symbol") throw fault(at, "is a symbol, which cannot be converted to a string");
  return `${primitive}`;
}

export function toByteString(value: unknown, at: Place): string {
  const text = typeof value === "string" ? value : toDOMString(value, at);
  let bits = 0;
  if (text.length > shortText) bits = exec(beyondLatin1, text) === null ? 0 : 256;
  else for (let i = 0; i < text.length; i++) bits |= charCodeAt(text, i);
  if (bits > 255) throw fault(at, "has a character that is not in ISO-8859-1");
  return text;
}

export function toUSVString(value: unknown, at: Place): string {
  const text = typeof value === "string" ? value : toDOMString(value, at);
  if (isWellFormed === undefined) return replaceLoneSurrogates(text);
  return isWellFormed(text) ? text : toWellFormed(text);
}

/** For engines from before `String.prototype.toWellFormed`. */
function replaceLoneSurrogates(text: string): string {
  let result = "";
  for (let i = 0; i < text.length; i++) {
    const kind = charCodeAt(text, i) & 0xfc00;
    if (kind === 0xd800 && (charCodeAt(text, i + 1) & 0xfc00) === 0xdc00) result += text[i]! + text[++i]!;
    else result += kind === 0xd800 || kind === 0xdc00 ? "\ufffd" : text[i];
  }
  return result;
}

export function notInEnumeration(at: Place, text: string, name: string): Fault {
  return fault(at, `is '${text}', which is not a valid enum value of type ${name}`);
}

/** Whether the value has a [[StringData]] slot. */
export function isStringObject(value: unknown): boolean {
  try {
    stringValueOf(value);
    return true;
  } catch {
    return false;
  }
}
