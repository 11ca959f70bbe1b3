// One case for each kind of call, over implementations that do next to nothing, so that the bindings are what is timed.
import type { Workload } from "./workload.ts";

class Shape {
  corners = 4;
}

class Box extends Shape {
  width: number;
  height: number;
  cap = "butt";

  constructor(width: number, height: number) {
    super();
    this.width = width;
    this.height = height;
  }
  get outermost(): Box {
    return this;
  }
  area(): number {
    return this.width * this.height;
  }
  offset(x: number, y: number): number {
    return this.width + x - y;
  }
  scale(factor: number): number {
    return this.width * factor;
  }
  tint(level: number): number {
    return level;
  }
  caption(text: string): number {
    return text.length;
  }
  link(address: string): number {
    return address.length;
  }
  covers(other: Box): boolean {
    return this.width >= other.width;
  }
  stroke({ width, dashed, colour }: { width: number; dashed: boolean; colour: string }): number {
    return dashed ? width + colour.length : 0;
  }
  place(first: Box | string | number, y = 0, z = 0): number {
    return typeof first === "number" ? first + y + z : -1;
  }
  pad(amount: Box | number | string): number {
    return typeof amount === "number" ? amount : typeof amount === "string" ? amount.length : amount.width;
  }
  total(values: number[]): number {
    return values[0] + values[values.length - 1];
  }
  margins(sides: Record<string, number>): number {
    return sides.top + sides.left;
  }
  map(mapper: (value: number) => number, value: number): number {
    return mapper(value);
  }
  edges(): number[] {
    return [0, 0, this.width, this.height];
  }
  copy(): Box {
    return new Box(this.width, this.height);
  }
}

const cells = [0, 3, 6, 9, 12, 15, 18, 21];

class Row {
  cells = cells;
  get length(): number {
    return this.cells.length;
  }
  item(index: number): number {
    return this.cells[index];
  }
}

/** A class cannot answer `row[i]` without a Proxy, so the bare side has an array. */
function BareRow(): number[] {
  return cells.slice();
}

export interface Globals {
  Box: typeof Box;
  Row: new () => ArrayLike<number> & Iterable<number>;
}

function fixture({ Box, Row, JSON }: Globals & typeof globalThis) {
  return {
    Box,
    box: new Box(3, 4),
    smaller: new Box(2, 2),
    /** Results stored here escape, so the engine must really allocate them. */
    kept: new Box(0, 0),
    edges: [0],
    row: new Row(),
    values: JSON.parse("[5, 6, 7, 8]") as number[],
    sides: JSON.parse('{ "top": 1, "right": 2, "left": 4 }') as Record<string, number>,
    style: JSON.parse('{ "width": 2, "dashed": true, "colour": "teal" }') as Parameters<Box["stroke"]>[0],
  };
}

const caps = ["round", "square"];
const texts = ["north", "south-west"];
const double = (value: number): number => value * 2;

export const workload: Workload<ReturnType<typeof fixture>, Globals> = {
  interfaces: ["Shape", "Box", "Row"],
  implementations: { Shape, Box, Row },
  bare: { Row: BareRow },
  fixture,

  adapt(load) {
    const [utils, boxes] = [load("utils"), load("Box")];
    return {
      Box: class extends Box {
        global: object;
        constructor(global: object, args: number[]) {
          super(args[0], args[1]);
          this.global = global;
        }
        override copy(): Box {
          return boxes.createImpl(this.global, [this.width, this.height]);
        }
      },
      Row: class extends Row {
        [utils.supportsPropertyIndex](index: number): boolean {
          return index < this.cells.length;
        }
        get [utils.supportedPropertyIndices](): Iterable<number> {
          return this.cells.keys();
        }
      },
    };
  },

  cases: {
    getter: { step: ({ box }) => box.width, expect: () => 3 },
    "inherited getter": { step: ({ box }) => box.corners, expect: () => 4 },
    "getter of an interface": { step: ({ box }) => (box.outermost === box ? 1 : 0), expect: () => 1 },
    "setter, then getter": { step: ({ box }, i) => ((box.width = i), box.width), expect: (i) => i },
    "enum setter, then getter": {
      step: ({ box }, i) => ((box.cap = caps[i & 1]), box.cap.length),
      expect: (i) => (i & 1 ? 6 : 5),
    },
    "no arguments": { step: ({ box }) => box.area(), expect: () => 12 },
    "two longs": { step: ({ box }, i) => box.offset(i, 1), expect: (i) => i + 2 },
    double: { step: ({ box }, i) => box.scale(i + 0.5) * 2, expect: (i) => 6 * i + 3 },
    "clamped octet": { step: ({ box }, i) => box.tint(i & 255), expect: (i) => i & 255 },
    DOMString: { step: ({ box }, i) => box.caption(texts[i & 1]), expect: (i) => (i & 1 ? 10 : 5) },
    USVString: { step: ({ box }, i) => box.link(texts[i & 1]), expect: (i) => (i & 1 ? 10 : 5) },
    "interface argument": { step: ({ box, smaller }) => (box.covers(smaller) ? 1 : 0), expect: () => 1 },
    "dictionary of 3": { step: ({ box, style }) => box.stroke(style), expect: () => 6 },
    overloads: {
      step: ({ box, smaller }, i) => (i & 1 ? box.place(i, 2, 3) : box.place(smaller)),
      expect: (i) => (i & 1 ? i + 5 : -1),
    },
    union: { step: ({ box }, i) => box.pad(i & 1 ? i : "wide"), expect: (i) => (i & 1 ? i : 4) },
    "sequence of 4": { step: ({ box, values }) => box.total(values), expect: () => 13 },
    "record of 3": { step: ({ box, sides }) => box.margins(sides), expect: () => 5 },
    callback: { step: ({ box }, i) => box.map(double, i), expect: (i) => 2 * i },
    "fresh callback": { step: ({ box }, i) => box.map((value) => value + i, i), expect: (i) => 2 * i },
    "sequence result": { step: (held) => (held.edges = held.box.edges())[3], expect: () => 4 },
    "new object as result": { step: (held) => (held.kept = held.box.copy()).width, expect: () => 3 },
    construction: { step: (held, i) => (held.kept = new held.Box(i, 1)).width, expect: (i) => i },
    "indexed getter": { step: ({ row }, i) => row[i & 7], expect: (i) => (i & 7) * 3 },
    "for-of over 8 items": {
      step({ row }) {
        let sum = 0;
        for (const cell of row) sum += cell;
        return sum;
      },
      expect: () => 84,
    },
  },
};
