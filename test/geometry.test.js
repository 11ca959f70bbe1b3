import { execFile } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { checkout, environment } from "./project.js";
import { thrown } from "./support/bindings.js";

const example = join(checkout, "examples/geometry");
const built = (name) => import(pathToFileURL(join(example, "dist/src", name)));
let output, realm, DOMMatrix, DOMMatrixReadOnly, DOMPoint, DOMPointReadOnly, DOMQuad, DOMRect;

beforeAll(async () => {
  output = (await promisify(execFile)(process.execPath, [join(example, "run.js")], { env: environment })).stdout;
  realm = (await built("index.js")).installGeometry({});
  ({ DOMMatrix, DOMMatrixReadOnly, DOMPoint, DOMPointReadOnly, DOMQuad, DOMRect } = realm.global);
}, 300_000);

const near = (numbers) => [...numbers].map((value) => expect.closeTo(value, 9));
const elements = (matrix) => [...matrix.toFloat64Array()];
const solid = [2, 1, 0, 0.5, 3, 7, 1, 0, 4, 1, 9, 2, 1, 5, 3, 1];

test("the program shows results and refused calls", () => {
  expect(output).toMatch(/Its inverse +matrix\(0, -0.5, 0.5, 0, -10, 5\)/);
  expect(output).toMatch(/transformed +DOMPoint { x: 2, y: 30, z: 0, w: 1 }/);
  expect(output).toMatch(/Bounds of a quad +{"x":10,"y":8,"width":200,"height":172,/);
  expect(output).toMatch(/Wrong argument +refused with TypeError: .*not of type 'Float32Array'/);
  expect(output).toMatch(/Relative length +refused with SyntaxError/);
});

test("points have defaults, and a read-only one has no setters", () => {
  const point = DOMPointReadOnly.fromPoint({ y: 2 });
  expect(point.toJSON()).toEqual({ x: 0, y: 2, z: 0, w: 1 });
  expect(Reflect.set(point, "x", 1)).toBe(false);
  expect(point).not.toBeInstanceOf(DOMPoint);
  expect(DOMPoint.fromPoint(point)).toBeInstanceOf(DOMPoint);
});

test("rectangles, quads and lists", async () => {
  expect(new DOMRect(1, 2, -3, 4).toJSON()).toMatchObject({ left: -2, right: 1, top: 2, bottom: 6 });
  const quad = DOMQuad.fromRect({ x: 1, y: 1, width: 2, height: 3 });
  quad.p3.x = 10;
  expect(quad.getBounds().toJSON()).toMatchObject({ x: 1, y: 1, width: 9, height: 3 });
  expect(DOMQuad.fromQuad({ p2: { x: NaN } }).getBounds().width).toBeNaN();

  const { DOMRectImpl, DOMRectListImpl } = await built("rect.js");
  const list = realm.wrap(new DOMRectListImpl([new DOMRectImpl(1, 2, 3, 4)]));
  expect([list.length, list[0].right, list[1], list.item(1)]).toEqual([1, 4, undefined, null]);
});

describe("matrices", () => {
  test.each([
    ["translate", [1, 2], "translate(1px, 2px)"],
    ["translate", [1, 2, 3], "translate3d(1px, 2px, 3px)"],
    ["scale", [2], "scale(200%)"],
    ["scale", [2, 3, 1, 5, 6], "translate(5px, 6px) scale(2, 3) translate(-5px, -6px)"],
    ["scaleNonUniform", [2], "scaleX(2)"],
    ["scale3d", [2], "scale3d(2, 2, 2)"],
    ["rotate", [45], "rotate(0.125turn)"],
    ["rotate", [10, 20, 30], "rotateZ(30deg) rotateY(20deg) rotateX(10deg)"],
    ["rotateFromVector", [0, 3], "rotate(100grad)"],
    ["rotateAxisAngle", [1, 1, 1, 120], "matrix3d(0,1,0,0, 0,0,1,0, 1,0,0,0, 0,0,0,1)"],
    ["skewX", [45], "matrix(1, 0, 1, 1, 0, 0)"],
    ["skewY", [45], "matrix(1, 1, 0, 1, 0, 0)"],
    ["flipX", [], "scale(-1, 1)"],
    ["flipY", [], "scaleY(-1)"],
    ["multiply", [{ m34: -0.01 }], "perspective(100px)"],
  ])("%s(%j) is %s", (method, args, transform) => {
    const start = new DOMMatrixReadOnly([1, 2, 3, 4, 5, 6]);
    const [result, expected] = [start[method](...args), new DOMMatrix(`${start} ${transform}`)];
    expect(elements(result)).toEqual(near(elements(expected)));
    expect(result.is2D).toBe(expected.is2D);
    expect(`${start}`).toBe("matrix(1, 2, 3, 4, 5, 6)");
  });

  test("the order of a product", () => {
    const shift = { e: 10 };
    expect(`${new DOMMatrix("scale(2)").multiplySelf(shift)}`).toBe("matrix(2, 0, 0, 2, 20, 0)");
    expect(`${new DOMMatrix("scale(2)").preMultiplySelf(shift)}`).toBe("matrix(2, 0, 0, 2, 10, 0)");
  });

  test("an inverse undoes, and a singular matrix has none", () => {
    const matrix = DOMMatrix.fromFloat64Array(new Float64Array(solid));
    expect(elements(matrix.multiply(matrix.inverse()))).toEqual(near(elements(new DOMMatrix())));
    const singular = new DOMMatrix([1, 2, 2, 4, 0, 0]).invertSelf();
    expect([singular.is2D, ...new Set(elements(singular))]).toEqual([false, NaN]);
    expect(thrown(() => `${singular}`).name).toBe("InvalidStateError");
  });

  test("a matrix that has been 3D stays so, until it is set from a string", () => {
    const matrix = new DOMMatrix();
    matrix.e = 5;
    matrix.m13 = -0;
    expect([matrix.m41, matrix.is2D]).toEqual([5, true]);
    matrix.m33 = 2;
    matrix.m33 = 1;
    expect(matrix.is2D).toBe(false);
    expect(matrix.setMatrixValue("none")).toBe(matrix);
    expect([matrix.is2D, matrix.isIdentity]).toEqual([true, true]);
  });

  test("numbers and dictionaries are validated", () => {
    expect(() => new DOMMatrix([1, 2, 3])).toThrow(TypeError);
    expect(() => DOMMatrix.fromMatrix({ f: 1, m42: 2 })).toThrow(TypeError);
    expect(() => DOMMatrix.fromMatrix({ m44: 2, is2D: true })).toThrow(TypeError);
    expect(DOMMatrix.fromMatrix({ a: NaN, m11: NaN }).is2D).toBe(true);
    expect(DOMMatrix.fromMatrix({ m43: 1 }).is2D).toBe(false);
  });

  test.each([
    ["", "matrix(1, 0, 0, 1, 0, 0)"],
    ["/* shift */ TRANSLATE(1in,-1pc", "matrix(1, 0, 0, 1, 96, -16)"],
    ["translate(calc((1px + 2px) * 4), max(1px, 3pt))", "matrix(1, 0, 0, 1, 12, 4)"],
    ["translateZ(0)", "matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)"],
  ])("%j parses", (text, expected) => {
    expect(`${new DOMMatrix(text)}`).toBe(expected);
  });

  test.each([
    " ",
    "none none",
    "scale()",
    "scale(1, 2, 3)",
    "scale(2), scale(2)",
    "translate(1)",
    "translate(5%)",
    "translate(calc(1px + 1))",
    "perspective(-1px)",
    "constructor",
  ])("%j does not parse", (text) => {
    expect(thrown(() => new DOMMatrix(text))).toMatchObject({ name: "SyntaxError", code: 12 });
  });
});
