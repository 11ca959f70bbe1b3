// 4×4 matrices as values. Angles are in degrees.

export interface Transform {
  /** m11 to m44, column by column. */
  readonly elements: readonly number[];
  /** Whether only 2D operations led to it, which is more than its elements tell. */
  readonly is2D: boolean;
}

export type Vector = [x: number, y: number, z: number, w: number];

/** Where a, b, c, d, e and f are among the elements. */
export const planeIndices: readonly number[] = [0, 1, 4, 5, 12, 13];

export const identity: Transform = { elements: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], is2D: true };

export function plane([a, b, c, d, e, f]: readonly number[]): Transform {
  return { elements: [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1], is2D: true };
}

export function space(elements: readonly number[]): Transform {
  return { elements, is2D: false };
}

export function planeElements({ elements }: Transform): number[] {
  return planeIndices.map((index) => elements[index]);
}

/** Whether a 2D matrix can have that value at that index. */
export function fitsPlane(value: number, index: number): boolean {
  return planeIndices.includes(index) || value === identity.elements[index];
}

export function apply({ elements: m }: Transform, [x, y, z, w]: readonly number[]): Vector {
  const row = (i: number): number => m[i] * x + m[i + 4] * y + m[i + 8] * z + m[i + 12] * w;
  return [row(0), row(1), row(2), row(3)];
}

export function multiply(left: Transform, right: Transform): Transform {
  if (!left.is2D || !right.is2D) {
    return space([0, 4, 8, 12].flatMap((column) => apply(left, right.elements.slice(column, column + 4))));
  }
  // The full product would spread a NaN or an infinity to the elements that are fixed in a 2D matrix.
  const [a, b, c, d, e, f] = planeElements(left);
  const [g, h, i, j, k, l] = planeElements(right);
  return plane([a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f]);
}

export function translation(x: number, y: number, z = 0): Transform {
  return { elements: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1], is2D: z === 0 };
}

export function scaling(x: number, y: number, z = 1): Transform {
  return { elements: [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1], is2D: z === 1 };
}

function radians(angle: number): number {
  return (angle * Math.PI) / 180;
}

/** Exact for quarter turns, as in browsers. */
function sineAndCosine(angle: number): number[] {
  const turned = radians(angle % 360);
  const values = [Math.sin(turned), Math.cos(turned)];
  return angle % 90 === 0 ? values.map((value) => Math.round(value) + 0) : values;
}

/** About an axis of any length. One of length zero gives no rotation. */
export function rotation(axisX: number, axisY: number, axisZ: number, angle: number): Transform {
  const length = Math.hypot(axisX, axisY, axisZ);
  if (length === 0) return identity;
  const [x, y, z] = [axisX / length, axisY / length, axisZ / length];
  const [sin, cos] = sineAndCosine(angle);
  if (axisX === 0 && axisY === 0) return plane([cos, z * sin, -z * sin, cos, 0, 0]);
  const rest = 1 - cos;
  const columns = [
    [cos + x * x * rest, x * y * rest + z * sin, x * z * rest - y * sin, 0],
    [x * y * rest - z * sin, cos + y * y * rest, y * z * rest + x * sin, 0],
    [x * z * rest + y * sin, y * z * rest - x * sin, cos + z * z * rest, 0],
    [0, 0, 0, 1],
  ];
  return space(columns.flat());
}

export function skew(angleX: number, angleY: number): Transform {
  return plane([1, Math.tan(radians(angleY)), Math.tan(radians(angleX)), 1, 0, 0]);
}

/** A depth under one pixel counts as one. */
export function perspective(depth: number): Transform {
  return space(identity.elements.with(11, -1 / Math.max(depth, 1)));
}

function cofactor(elements: readonly number[], column: number, row: number): number {
  const [a, b, c, d, e, f, g, h, i] = elements.filter((_, index) => index >> 2 !== column && index % 4 !== row);
  const minor = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  return (column + row) % 2 === 0 ? minor : -minor;
}

/** The adjugate over the determinant, or `undefined` for a matrix that has no inverse. */
export function invert(transform: Transform): Transform | undefined {
  const { elements, is2D } = transform;
  const adjugate = elements.map((_, index) => cofactor(elements, index % 4, index >> 2));
  const [determinant] = apply(transform, adjugate);
  if (determinant === 0 || !Number.isFinite(determinant)) return undefined;
  // Adding zero turns -0 into 0.
  const inverse = space(adjugate.map((value) => value / determinant + 0));
  return is2D ? plane(planeElements(inverse)) : inverse;
}
