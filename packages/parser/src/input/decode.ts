import { problem } from "../codes.js";
import { formatOf, formatOfSource } from "../embedded/format.js";
import { partsOf } from "../embedded/index.js";
import { isBlock } from "../embedded/parts.js";
import { limits } from "../limits.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import { tooLarge, tooLargeFile } from "./size.js";

export interface DecodeResult {
  readonly source?: Source;
  readonly problem?: Problem;
}

const SAVE_AS_UTF8 = "Save the file as UTF-8.";

/** Bytes to text, without a byte-order mark. Gives a source or a problem, never a text that may be garbled IDL. */
export function decode(name: string, bytes: Uint8Array): DecodeResult {
  const { source, problem: refused } = decodeWithEncoding(name, bytes);
  return source ? { source } : { problem: refused };
}

export function decodeWithEncoding(name: string, bytes: Uint8Array): DecodeResult & { readonly encoding?: string } {
  if (bytes.length > limits.fileSize) return { problem: tooLarge({ name, text: "" }, "This file", limits.fileSize) };
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    return refusal({ name, text: "" }, 0, "This file is in UTF-32, which is not supported.");
  }
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const text = decodeAs(marked ?? "utf-8", bytes);
  if (text !== undefined) return { source: { name, text }, encoding: marked ?? "utf-8" };
  if (marked) {
    const source = { name, text: new TextDecoder(marked).decode(bytes) };
    return refusal(
      source,
      source.text.indexOf("\uFFFD"),
      `This file starts as ${marked.toUpperCase()}, but the bytes here are not valid in it.`,
    );
  }
  const declared = declaredEncoding(name, bytes);
  const declaredText = declared && decodeAs(declared, bytes);
  if (declaredText) return { source: { name, text: declaredText }, encoding: declared };
  return { ...guessCodePage(name, bytes), encoding: "windows-1252" };
}

function refusal(source: Source, offset: number, message: string): DecodeResult {
  const span = { source, start: offset, end: Math.min(offset + 1, source.text.length) };
  return { problem: problem("wrong-encoding", span, message, SAVE_AS_UTF8) };
}

const startsWith = (bytes: Uint8Array, ...prefix: number[]): boolean =>
  prefix.every((byte, index) => bytes[index] === byte);

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  return startsWith(bytes, 0xef, 0xbb, 0xbf) ? "utf-8" : undefined;
}

/** IDL is nearly all ASCII, which UTF-16 writes with a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 8192);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(sample.length / 8, 2)) return undefined;
  return odd > even * 4 ? "utf-16le" : even > odd * 4 ? "utf-16be" : undefined;
}

/** Gives nothing for bytes that are not valid in the encoding. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  if (encoding === "windows-1252") return windows1252(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function declaredEncoding(name: string, bytes: Uint8Array): string | undefined {
  if ((formatOf(name) ?? "html") !== "html") return undefined;
  const label = /<(?:meta\b[^>]*charset|\?xml\b[^>]*encoding)\s*=\s*["']?([\w-]+)/i.exec(
    windows1252(bytes.subarray(0, 1024)),
  )?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf-") ? undefined : encoding;
  } catch {
    return undefined;
  }
}

const WINDOWS_1252_FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Some versions of Node decode this label as ISO 8859-1. */
function windows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (control) => WINDOWS_1252_FROM_0X80[control.charCodeAt(0) - 0x80]);
}

/**
 * Nothing says which code page this is. Western text in comments and prose is safe to read as Windows-1252, since the IDL
 * is the same in any; a byte in the IDL itself could be any of several characters.
 */
function guessCodePage(name: string, bytes: Uint8Array): DecodeResult {
  const source = { name, text: windows1252(bytes) };
  const excess = tooLargeFile(source);
  if (excess) return { problem: excess };
  for (const block of partsOf(source, formatOfSource(source)).filter(isBlock)) {
    const offset = doubtfulOffsets(block.text)
      .map((index) => block.originOffset(index))
      .find((index) => bytes[index] > 0x7f);
    if (offset === undefined) continue;
    const byte = bytes[offset].toString(16).toUpperCase();
    return refusal(
      source,
      offset,
      `This file is not UTF-8: the byte 0x${byte} here is from a legacy code page, such as Windows-1252, and nothing says which.`,
    );
  }
  return { source };
}

/** The first non-ASCII character of each string and word, and of each comment that does not look Western. */
function doubtfulOffsets(idl: string): number[] {
  const offsets: number[] = [];
  for (const { 0: piece, index } of idl.matchAll(
    /\/\/[^\n\r]*|\/\*[^]*?(?:\*\/|$)|"[^"]*"?|[\xA1-\uFFFF\x80-\x9F]+/g,
  )) {
    const found = piece.search(piece[0] === "/" ? /[\xA1-\uFFFF]{4}/ : /[\x80-\uFFFF]/);
    if (found >= 0) offsets.push(index + found);
  }
  return offsets;
}
