import type { Impl } from "../generated/index.js";
import { apply, type Transform } from "./algebra.js";
import { fromDictionary } from "./matrix-init.js";

// The fields are writable in both classes. It is the bindings that give script no setters on a read-only point.
export class DOMPointReadOnlyImpl implements Impl.DOMPointReadOnly {
  x: number;
  y: number;
  z: number;
  w: number;

  constructor(x: number, y: number, z: number, w: number) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  static fromPoint({ x, y, z, w }: Impl.DOMPointInit): DOMPointReadOnlyImpl {
    return new this(x, y, z, w);
  }

  matrixTransform(matrix: Impl.DOMMatrixInit): DOMPointImpl {
    return transformPoint(this, fromDictionary(matrix));
  }
}

export class DOMPointImpl extends DOMPointReadOnlyImpl implements Impl.DOMPoint {}

export function transformPoint({ x, y, z, w }: Impl.DOMPointInit, transform: Transform): DOMPointImpl {
  return new DOMPointImpl(...apply(transform, [x, y, z, w]));
}
