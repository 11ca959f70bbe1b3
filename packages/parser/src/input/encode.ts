import { decodeAs, decodeWithEncoding } from "./decode.js";

/** What each character above ASCII is written as in this file. No encoder of legacy code pages is built in. */
function spellingsIn(bytes: Uint8Array, encoding: string): Map<string, Uint8Array> {
  const spellings = new Map<string, Uint8Array>();
  for (let start = 0, end = 1; end <= bytes.length; end++) {
    const isAscii = end === start + 1 && bytes[start] < 0x80;
    const character = isAscii ? "" : decodeAs(encoding, bytes.subarray(start, end));
    if (character === undefined && end - start < 4) continue;
    if (character) spellings.set(character, bytes.subarray(start, end));
    start = end;
  }
  return spellings;
}

function encoderFor(bytes: Uint8Array, encoding: string): (text: string) => Uint8Array {
  if (encoding === "utf-8") return (text) => new TextEncoder().encode(text);
  if (encoding.startsWith("utf-16")) {
    return (text) => {
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), encoding === "utf-16le");
      return new Uint8Array(view.buffer);
    };
  }
  const spellings = spellingsIn(bytes, encoding);
  return (text) => {
    const result = new Uint8Array(text.length * 4);
    let length = 0;
    for (const character of text) {
      for (const byte of spellings.get(character) ?? [character.charCodeAt(0)]) result[length++] = byte;
    }
    return result.subarray(0, length);
  };
}

/**
 * An edited text, in the encoding of the bytes that it was decoded from and with their byte-order mark. Gives nothing
 * unless the unedited text comes out as exactly those bytes.
 */
export function encodeLike(name: string, original: Uint8Array, edited: string): Uint8Array | undefined {
  const { source, encoding } = decodeWithEncoding(name, original);
  if (!source || !encoding) return undefined;
  const encode = encoderFor(original, encoding);
  const isOriginal = (bytes: Uint8Array): boolean =>
    bytes.length === original.length && bytes.every((byte, index) => byte === original[index]);
  const mark = ["", "\uFEFF"].find((each) => isOriginal(encode(each + source.text)));
  const bytes = mark === undefined ? undefined : encode(mark + edited);
  return bytes && decodeAs(encoding, bytes) === edited ? bytes : undefined;
}
