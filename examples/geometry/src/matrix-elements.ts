import { fitsPlane, planeIndices, type Transform } from "./algebra.js";
import { aliases, elementNames } from "./matrix-init.js";

/** A matrix's state, with an accessor for each of the 22 names of its elements. */
export class MatrixElements {
  protected transform: Transform;

  declare a: number;
  declare b: number;
  declare c: number;
  declare d: number;
  declare e: number;
  declare f: number;
  declare m11: number;
  declare m12: number;
  declare m13: number;
  declare m14: number;
  declare m21: number;
  declare m22: number;
  declare m23: number;
  declare m24: number;
  declare m31: number;
  declare m32: number;
  declare m33: number;
  declare m34: number;
  declare m41: number;
  declare m42: number;
  declare m43: number;
  declare m44: number;

  constructor(transform: Transform) {
    this.transform = transform;
  }

  static {
    const define = (name: string, index: number): void => {
      Object.defineProperty(this.prototype, name, {
        get(this: MatrixElements): number {
          return this.transform.elements[index];
        },
        set(this: MatrixElements, value: number): void {
          const { elements, is2D } = this.transform;
          this.transform = { elements: elements.with(index, value), is2D: is2D && fitsPlane(value, index) };
        },
      });
    };
    elementNames.forEach(define);
    aliases.forEach((alias, position) => define(alias, planeIndices[position]));
  }
}
