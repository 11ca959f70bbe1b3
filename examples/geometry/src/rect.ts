import type { Impl } from "../generated/index.js";

export class DOMRectReadOnlyImpl implements Impl.DOMRectReadOnly {
  x: number;
  y: number;
  width: number;
  height: number;

  constructor(x: number, y: number, width: number, height: number) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  static fromRect({ x, y, width, height }: Impl.DOMRectInit): DOMRectReadOnlyImpl {
    return new this(x, y, width, height);
  }

  get top(): number {
    return Math.min(this.y, this.y + this.height);
  }

  get right(): number {
    return Math.max(this.x, this.x + this.width);
  }

  get bottom(): number {
    return Math.max(this.y, this.y + this.height);
  }

  get left(): number {
    return Math.min(this.x, this.x + this.width);
  }
}

export class DOMRectImpl extends DOMRectReadOnlyImpl implements Impl.DOMRect {}

/** Script cannot construct one. A host hands one out with `realm.wrap(new DOMRectListImpl(rects))`. */
export class DOMRectListImpl implements Impl.DOMRectList {
  readonly #rects: readonly DOMRectImpl[];

  constructor(rects: readonly DOMRectImpl[]) {
    this.#rects = rects;
  }

  get length(): number {
    return this.#rects.length;
  }

  item(index: number): DOMRectImpl | null {
    return this.#rects[index] ?? null;
  }
}
