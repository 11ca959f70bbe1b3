import type { Impl } from "../generated/index.js";
import { DOMPointImpl } from "./point.js";
import { DOMRectImpl } from "./rect.js";

function at(x: number, y: number): Impl.DOMPointInit {
  return { x, y, z: 0, w: 1 };
}

export class DOMQuadImpl implements Impl.DOMQuad {
  readonly p1: DOMPointImpl;
  readonly p2: DOMPointImpl;
  readonly p3: DOMPointImpl;
  readonly p4: DOMPointImpl;

  constructor(p1 = at(0, 0), p2 = at(0, 0), p3 = at(0, 0), p4 = at(0, 0)) {
    this.p1 = DOMPointImpl.fromPoint(p1);
    this.p2 = DOMPointImpl.fromPoint(p2);
    this.p3 = DOMPointImpl.fromPoint(p3);
    this.p4 = DOMPointImpl.fromPoint(p4);
  }

  static fromRect({ x, y, width, height }: Impl.DOMRectInit): DOMQuadImpl {
    return new DOMQuadImpl(at(x, y), at(x + width, y), at(x + width, y + height), at(x, y + height));
  }

  static fromQuad({ p1, p2, p3, p4 }: Impl.DOMQuadInit): DOMQuadImpl {
    return new DOMQuadImpl(p1, p2, p3, p4);
  }

  getBounds(): DOMRectImpl {
    const corners = [this.p1, this.p2, this.p3, this.p4];
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    return new DOMRectImpl(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
  }
}
