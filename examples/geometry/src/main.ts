import { installGeometry } from "./index.js";

const { DOMMatrix, DOMPoint, DOMQuad } = installGeometry(globalThis).global;

function show(label: string, value: unknown): void {
  console.log(label.padEnd(20), value);
}

function refused(label: string, call: () => unknown): void {
  try {
    show(label, call());
  } catch (error) {
    show(label, `refused with ${error}`);
  }
}

const matrix = new DOMMatrix("translate(10px, 20px) rotate(90deg) scale(2)");
show("Parsed matrix", `${matrix}`);
show("Its inverse", `${matrix.inverse()}`);

const moved = new DOMPoint(5, 4).matrixTransform(matrix);
show("(5, 4) transformed", moved);
show("And back", matrix.inverse().transformPoint(moved));

const quad = new DOMQuad({ x: 40, y: 25 }, { x: 180, y: 8 }, { x: 210, y: 150 }, { x: 10, y: 180 });
show("Bounds of a quad", JSON.stringify(quad.getBounds()));

// @ts-expect-error The types want numbers; the bindings convert whatever plain JavaScript passes.
show("Converted arguments", new DOMPoint("1.5", true));

console.log();
// The bindings refuse these before the implementation sees them.
// @ts-expect-error An array is no Float32Array.
refused("Wrong argument", () => DOMMatrix.fromFloat32Array([1, 0, 0, 1, 0, 0]));
refused("Wrong receiver", () => DOMMatrix.prototype.inverse.call(moved));
// The implementation refuses these, with `scriptError`.
refused("Contradiction", () => DOMMatrix.fromMatrix({ a: 1, m11: 2 }));
refused("Relative length", () => new DOMMatrix("translate(2em)"));
