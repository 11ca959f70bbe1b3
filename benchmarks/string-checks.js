// Why strings are not checked in Wasm: the engine's own checks against only copying a string into Wasm's memory.
// usage: node benchmarks/string-checks.js
const length = 65_536;
const { buffer } = new WebAssembly.Memory({ initial: 4 });
const [units, bytes, nodeBytes] = [new Uint16Array(buffer), new Uint8Array(buffer), Buffer.from(buffer)];
const encoder = new TextEncoder();

const ways = {
  "USVString check": (text) => text.isWellFormed(),
  "ByteString check": (text) => /[\u0100-\uffff]/.test(text),
  "copy: charCodeAt": (text) => {
    for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
    return units[0];
  },
  "copy: encodeInto": (text) => encoder.encodeInto(text, bytes).written,
  "copy: Buffer": (text) => nodeBytes.write(text, "utf16le"),
};

function microseconds(way, texts) {
  const calls = 64;
  let fastest = Infinity;
  for (let round = 0; round < 15; round++) {
    const start = performance.now();
    for (let i = 0; i < calls; i++) globalThis.kept = way(texts[i & 1]);
    fastest = Math.min(fastest, performance.now() - start);
  }
  return Number(((fastest * 1000) / calls).toPrecision(2));
}

const rows = Object.entries({ ASCII: "ab", "Latin-1": "éü", CJK: "漢字" }).map(([name, characters]) => {
  const texts = Array.from(characters, (character) => Array.from({ length }, () => character).join(""));
  return [name, Object.fromEntries(Object.entries(ways).map(([label, way]) => [label, microseconds(way, texts)]))];
});
console.log(`Microseconds for ${length} code units, Node ${process.versions.node}`);
console.table(Object.fromEntries(rows));
