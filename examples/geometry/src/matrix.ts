import { type Impl, scriptError } from "../generated/index.js";
import {
  identity,
  invert,
  multiply,
  planeElements,
  rotation,
  scaling,
  skew,
  space,
  type Transform,
  translation,
} from "./algebra.js";
import { MatrixElements } from "./matrix-elements.js";
import { fromDictionary, fromNumbers } from "./matrix-init.js";
import { type DOMPointImpl, transformPoint } from "./point.js";
import { parseTransformList } from "./transform-list.js";

type Origin = [x: number, y: number, z: number];

export class DOMMatrixReadOnlyImpl extends MatrixElements implements Impl.DOMMatrixReadOnly {
  /** Script can pass only a string or numbers. */
  constructor(init: string | number[] | Transform = identity) {
    super(typeof init === "string" ? parseTransformList(init) : Array.isArray(init) ? fromNumbers(init) : init);
  }

  static fromMatrix<Matrix>(this: new (init: Transform) => Matrix, other: Impl.DOMMatrixInit): Matrix {
    return new this(fromDictionary(other));
  }

  static fromFloat32Array<Matrix>(this: new (init: number[]) => Matrix, array: Float32Array): Matrix {
    return new this([...array]);
  }

  static fromFloat64Array<Matrix>(this: new (init: number[]) => Matrix, array: Float64Array): Matrix {
    return new this([...array]);
  }

  get is2D(): boolean {
    return this.transform.is2D;
  }

  get isIdentity(): boolean {
    return this.transform.elements.every((value, index) => value === identity.elements[index]);
  }

  #copy(): DOMMatrixImpl {
    return new DOMMatrixImpl(this.transform);
  }

  translate(tx: number, ty: number, tz: number): DOMMatrixImpl {
    return this.#copy().translateSelf(tx, ty, tz);
  }

  scale(x: number, y: number | undefined, z: number, ...origin: Origin): DOMMatrixImpl {
    return this.#copy().scaleSelf(x, y, z, ...origin);
  }

  scale3d(scale: number, ...origin: Origin): DOMMatrixImpl {
    return this.#copy().scale3dSelf(scale, ...origin);
  }

  rotate(x: number, y?: number, z?: number): DOMMatrixImpl {
    return this.#copy().rotateSelf(x, y, z);
  }

  rotateFromVector(x: number, y: number): DOMMatrixImpl {
    return this.#copy().rotateFromVectorSelf(x, y);
  }

  rotateAxisAngle(x: number, y: number, z: number, angle: number): DOMMatrixImpl {
    return this.#copy().rotateAxisAngleSelf(x, y, z, angle);
  }

  skewX(angle: number): DOMMatrixImpl {
    return this.#copy().skewXSelf(angle);
  }

  skewY(angle: number): DOMMatrixImpl {
    return this.#copy().skewYSelf(angle);
  }

  multiply(other: Impl.DOMMatrixInit): DOMMatrixImpl {
    return this.#copy().multiplySelf(other);
  }

  scaleNonUniform(x: number, y: number): DOMMatrixImpl {
    return this.scale(x, y, 1, 0, 0, 0);
  }

  flipX(): DOMMatrixImpl {
    return new DOMMatrixImpl(multiply(this.transform, scaling(-1, 1)));
  }

  flipY(): DOMMatrixImpl {
    return new DOMMatrixImpl(multiply(this.transform, scaling(1, -1)));
  }

  inverse(): DOMMatrixImpl {
    return this.#copy().invertSelf();
  }

  transformPoint(point: Impl.DOMPointInit): DOMPointImpl {
    return transformPoint(point, this.transform);
  }

  toFloat32Array(): Float32Array {
    return new Float32Array(this.transform.elements);
  }

  toFloat64Array(): Float64Array {
    return new Float64Array(this.transform.elements);
  }

  override toString(): string {
    const { elements, is2D } = this.transform;
    if (!elements.every(Number.isFinite)) {
      throw scriptError("InvalidStateError", "A matrix with NaN or infinite elements has no CSS form.");
    }
    return is2D ? `matrix(${planeElements(this.transform).join(", ")})` : `matrix3d(${elements.join(", ")})`;
  }
}

export class DOMMatrixImpl extends DOMMatrixReadOnlyImpl implements Impl.DOMMatrix {
  #postMultiply(...transforms: Transform[]): this {
    this.transform = transforms.reduce(multiply, this.transform);
    return this;
  }

  multiplySelf(other: Impl.DOMMatrixInit): this {
    return this.#postMultiply(fromDictionary(other));
  }

  preMultiplySelf(other: Impl.DOMMatrixInit): this {
    this.transform = multiply(fromDictionary(other), this.transform);
    return this;
  }

  translateSelf(tx: number, ty: number, tz: number): this {
    return this.#postMultiply(translation(tx, ty, tz));
  }

  scaleSelf(x: number, y: number | undefined, z: number, ...[originX, originY, originZ]: Origin): this {
    return this.#postMultiply(
      translation(originX, originY, originZ),
      scaling(x, y ?? x, z),
      translation(-originX, -originY, -originZ),
    );
  }

  scale3dSelf(scale: number, ...origin: Origin): this {
    return this.scaleSelf(scale, scale, scale, ...origin);
  }

  /** One angle alone turns the plane. */
  rotateSelf(x: number, y?: number, z?: number): this {
    if (y === undefined && z === undefined) return this.#postMultiply(rotation(0, 0, 1, x));
    this.#postMultiply(rotation(0, 0, 1, z ?? 0));
    // A turn by zero about these axes leaves the matrix 2D.
    if (y !== undefined && y !== 0) this.#postMultiply(rotation(0, 1, 0, y));
    return x === 0 ? this : this.#postMultiply(rotation(1, 0, 0, x));
  }

  rotateFromVectorSelf(x: number, y: number): this {
    return this.rotateSelf(x === 0 && y === 0 ? 0 : (Math.atan2(y, x) * 180) / Math.PI);
  }

  rotateAxisAngleSelf(x: number, y: number, z: number, angle: number): this {
    return this.#postMultiply(rotation(x, y, z, angle));
  }

  skewXSelf(angle: number): this {
    return this.#postMultiply(skew(angle, 0));
  }

  skewYSelf(angle: number): this {
    return this.#postMultiply(skew(0, angle));
  }

  invertSelf(): this {
    this.transform = invert(this.transform) ?? space(identity.elements.map(() => NaN));
    return this;
  }

  setMatrixValue(transformList: string): this {
    this.transform = parseTransformList(transformList);
    return this;
  }
}
