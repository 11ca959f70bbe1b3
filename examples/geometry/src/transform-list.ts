// The specification's "parse a string into an abstract matrix".
import {
  identity,
  multiply,
  perspective,
  plane,
  rotation,
  scaling,
  skew,
  space,
  type Transform,
  translation,
} from "./algebra.js";
import { type Dimension, Reader } from "./css-values.js";

type Parameter = (reader: Reader) => number;

/** A plain zero needs no unit. */
function measure(wanted: Dimension): Parameter {
  return (reader) => {
    const isLiteral = !reader.peek().endsWith("(");
    const { value, dimension } = reader.quantity();
    return dimension === wanted || (isLiteral && dimension === "number" && value === 0) ? value : reader.fail();
  };
}

const [number, length, angle] = [measure("number"), measure("length"), measure("angle")];

function factor(reader: Reader): number {
  const { value, dimension } = reader.quantity();
  return dimension === "number" || dimension === "percentage" ? value : reader.fail();
}

function depth(reader: Reader): number {
  if (reader.accept("none")) return Infinity;
  const value = length(reader);
  return value < 0 ? reader.fail() : value;
}

interface TransformFunction {
  readonly parameters: readonly Parameter[];
  /** How many arguments it needs, where that is not all. */
  readonly required?: number;
  /** A 3D function makes the matrix 3D whatever its arguments are. */
  readonly is3D?: true;
  make(values: number[]): Transform;
}

const functions: Readonly<Record<string, TransformFunction | undefined>> = {
  "matrix(": { parameters: Array(6).fill(number), make: plane },
  "matrix3d(": { parameters: Array(16).fill(number), is3D: true, make: space },
  "translate(": { parameters: [length, length], required: 1, make: ([x, y = 0]) => translation(x, y) },
  "translatex(": { parameters: [length], make: ([x]) => translation(x, 0) },
  "translatey(": { parameters: [length], make: ([y]) => translation(0, y) },
  "translatez(": { parameters: [length], is3D: true, make: ([z]) => translation(0, 0, z) },
  "translate3d(": { parameters: [length, length, length], is3D: true, make: ([x, y, z]) => translation(x, y, z) },
  "scale(": { parameters: [factor, factor], required: 1, make: ([x, y = x]) => scaling(x, y) },
  "scalex(": { parameters: [factor], make: ([x]) => scaling(x, 1) },
  "scaley(": { parameters: [factor], make: ([y]) => scaling(1, y) },
  "scalez(": { parameters: [factor], is3D: true, make: ([z]) => scaling(1, 1, z) },
  "scale3d(": { parameters: [factor, factor, factor], is3D: true, make: ([x, y, z]) => scaling(x, y, z) },
  "rotate(": { parameters: [angle], make: ([by]) => rotation(0, 0, 1, by) },
  "rotatex(": { parameters: [angle], is3D: true, make: ([by]) => rotation(1, 0, 0, by) },
  "rotatey(": { parameters: [angle], is3D: true, make: ([by]) => rotation(0, 1, 0, by) },
  "rotatez(": { parameters: [angle], is3D: true, make: ([by]) => rotation(0, 0, 1, by) },
  "rotate3d(": {
    parameters: [number, number, number, angle],
    is3D: true,
    make: ([x, y, z, by]) => rotation(x, y, z, by),
  },
  "skew(": { parameters: [angle, angle], required: 1, make: ([x, y = 0]) => skew(x, y) },
  "skewx(": { parameters: [angle], make: ([x]) => skew(x, 0) },
  "skewy(": { parameters: [angle], make: ([y]) => skew(0, y) },
  "perspective(": { parameters: [depth], is3D: true, make: ([distance]) => perspective(distance) },
};

function readFunction(reader: Reader): Transform {
  const name = reader.next();
  const { parameters, required, is3D, make } = (name.endsWith("(") && functions[name]) || reader.fail();
  const values = reader.arguments((index) => (index < parameters.length ? parameters[index](reader) : reader.fail()));
  if (values.length < (required ?? parameters.length)) reader.fail();
  const transform = make(values);
  return is3D ? space(transform.elements) : transform;
}

export function parseTransformList(text: string): Transform {
  const reader = new Reader(text);
  if (text === "" || reader.accept("none")) return reader.isDone ? identity : reader.fail();
  let transform = identity;
  do transform = multiply(transform, readFunction(reader));
  while (!reader.isDone);
  return transform;
}
