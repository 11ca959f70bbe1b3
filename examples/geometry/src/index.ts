import { install, type Realm } from "../generated/index.js";
import { DOMMatrixImpl, DOMMatrixReadOnlyImpl } from "./matrix.js";
import { DOMPointImpl, DOMPointReadOnlyImpl } from "./point.js";
import { DOMQuadImpl } from "./quad.js";
import { DOMRectImpl, DOMRectListImpl, DOMRectReadOnlyImpl } from "./rect.js";

/** Defines the Geometry Interfaces on a global object. A wrong or missing member of a class is a type error here. */
export function installGeometry<Global extends object>(global: Global): Realm<Global> {
  return install(global, {
    exposure: "Window",
    implementations: {
      DOMPointReadOnly: DOMPointReadOnlyImpl,
      DOMPoint: DOMPointImpl,
      DOMRectReadOnly: DOMRectReadOnlyImpl,
      DOMRect: DOMRectImpl,
      DOMRectList: DOMRectListImpl,
      DOMQuad: DOMQuadImpl,
      DOMMatrixReadOnly: DOMMatrixReadOnlyImpl,
      DOMMatrix: DOMMatrixImpl,
    },
  });
}
