import { parse, type syntax } from "@webidlc/parser";

// The standard's common definitions, and the types that the platform defines only in prose. An interface's members
// are here for the rules alone: like any that are not the inputs', they stay out of the model.
const TEXT = `
typedef (Int8Array or Int16Array or Int32Array or Uint8Array or Uint16Array or Uint32Array or Uint8ClampedArray or
  BigInt64Array or BigUint64Array or Float16Array or Float32Array or Float64Array or DataView) ArrayBufferView;
typedef (ArrayBuffer or ArrayBufferView) BufferSource;
typedef (ArrayBuffer or SharedArrayBuffer or [AllowShared] ArrayBufferView) AllowSharedBufferSource;
callback Function = any (any... arguments);
callback VoidFunction = undefined ();
[Exposed=*, Serializable] interface DOMException {
  readonly attribute DOMString name; readonly attribute DOMString message; readonly attribute unsigned short code;
};
[Exposed=*, Serializable] interface QuotaExceededError : DOMException {};
dictionary QuotaExceededErrorOptions { double quota; double requested; };
typedef USVString CSSOMString;
typedef object WindowProxy;
`;

let definitions: readonly syntax.Definition[] | undefined;

export function builtIns(): readonly syntax.Definition[] {
  return (definitions ??= parse([{ name: "built-in.webidl", text: TEXT }]).definitions);
}
