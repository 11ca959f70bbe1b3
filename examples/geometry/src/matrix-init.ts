// Matrices from what script passes. The bindings have converted it; what is left is to see that it makes sense.
import { type Impl, scriptError } from "../generated/index.js";
import { fitsPlane, identity, plane, planeElements, planeIndices, space, type Transform } from "./algebra.js";

// prettier-ignore
export const elementNames = [
  "m11", "m12", "m13", "m14",
  "m21", "m22", "m23", "m24",
  "m31", "m32", "m33", "m34",
  "m41", "m42", "m43", "m44",
] as const;

/** The other names of the elements at `planeIndices`. */
export const aliases = ["a", "b", "c", "d", "e", "f"] as const;

export function fromNumbers(numbers: readonly number[]): Transform {
  if (numbers.length === 6) return plane(numbers);
  if (numbers.length === 16) return space(numbers);
  throw scriptError("TypeError", `A matrix needs 6 or 16 numbers, not ${numbers.length}.`);
}

function sameValueZero(left: number, right: number): boolean {
  return left === right || Object.is(left, right);
}

/** The specification's "validate and fixup". */
export function fromDictionary(init: Impl.DOMMatrixInit): Transform {
  const elements = elementNames.map((name, index) => {
    const alias = aliases[planeIndices.indexOf(index)];
    const [value, aliased] = [init[name], alias === undefined ? undefined : init[alias]];
    if (value !== undefined && aliased !== undefined && !sameValueZero(value, aliased)) {
      throw scriptError("TypeError", `The members '${alias}' and '${name}' must be equal.`);
    }
    return value ?? aliased ?? identity.elements[index];
  });
  const isFlat = elements.every(fitsPlane);
  if (init.is2D && !isFlat) throw scriptError("TypeError", "The member 'is2D' is true, but the matrix is 3D.");
  const transform = space(elements);
  return (init.is2D ?? isFlat) ? plane(planeElements(transform)) : transform;
}
