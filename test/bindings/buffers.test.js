import { expect, test } from "vitest";
import { converters, watch } from "./support.js";

const fixed = new ArrayBuffer(8);
const resizable = new ArrayBuffer(8, { maxByteLength: 16 });
const shared = new SharedArrayBuffer(8);
const growable = new SharedArrayBuffer(8, { maxByteLength: 16 });
const buffers = { fixed, resizable, shared, growable };
const same = (buffer) => buffer;
const bytes = (buffer) => new Uint8Array(buffer);
const view = (buffer) => new DataView(buffer);

const cases = [
  ["ArrayBuffer", same, "fixed"],
  ["[AllowResizable] ArrayBuffer", same, "fixed resizable"],
  ["SharedArrayBuffer", same, "shared"],
  ["[AllowResizable] SharedArrayBuffer", same, "shared growable"],
  ["Uint8Array", bytes, "fixed"],
  ["[AllowShared] Uint8Array", bytes, "fixed shared"],
  ["[AllowResizable] Uint8Array", bytes, "fixed resizable"],
  ["[AllowShared, AllowResizable] DataView", view, "fixed resizable shared growable"],
  ["[AllowShared] ArrayBufferView", view, "fixed shared"],
  ["BufferSource", same, "fixed"],
  ["BufferSource", bytes, "fixed"],
  ["AllowSharedBufferSource", same, "fixed shared"],
  ["AllowSharedBufferSource", bytes, "fixed shared"],
];
const { window, receive, give, refuses } = await converters([
  ...new Set(cases.map(([type]) => type)),
  "(Uint8Array or DOMString)",
]);

test.each(cases)("%s, given %o, takes what is %s", (type, make, accepted) => {
  for (const [name, buffer] of Object.entries(buffers)) {
    const value = make(buffer);
    if (accepted.split(" ").includes(name)) expect(give(type, receive(type, value))).toBe(value);
    else refuses(type, value);
  }
});

test("internal slots decide, not prototypes, tags or realms", () => {
  for (const value of [new window.Uint8Array(1), Buffer.alloc(1), Object.setPrototypeOf(bytes(fixed), null)]) {
    expect(receive("Uint8Array", value) === value).toBe(true);
  }
  const log = [];
  const imitations = [
    Object.create(Uint8Array.prototype),
    { [Symbol.toStringTag]: "Uint8Array" },
    watch(bytes(fixed), log),
  ];
  for (const value of [...imitations, new Uint8ClampedArray(1), fixed, [1]]) refuses("Uint8Array", value);
  refuses("ArrayBuffer", watch(fixed, log));
  expect(log).toEqual([]);
  refuses("Uint8Array", bytes(Object.setPrototypeOf(new SharedArrayBuffer(1), ArrayBuffer.prototype)), "shared");
  refuses("Uint8Array", Object.defineProperty(bytes(shared), "buffer", { value: fixed }), "shared");
});

test("a detached buffer converts", () => {
  const buffer = new ArrayBuffer(1);
  const values = [buffer, bytes(buffer), view(buffer)];
  structuredClone(buffer, { transfer: [buffer] });
  for (const value of values) expect(receive("BufferSource", value) === value).toBe(true);
});

test("in a union, a view of the right kind with the wrong buffer is an error, not a string", () => {
  refuses("(Uint8Array or DOMString)", bytes(shared));
  expect(receive("(Uint8Array or DOMString)", Int8Array.of(1, 2))).toBe("1,2");
});
