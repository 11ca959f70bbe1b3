// As much of CSS's syntax and values as a transform list with absolute units needs.
import { scriptError } from "../generated/index.js";

export type Dimension = "number" | "percentage" | "length" | "angle";

/** Lengths are in pixels, angles in degrees, and 100% is 1. */
export interface Quantity {
  readonly value: number;
  readonly dimension: Dimension;
}

const units = new Map<string, [Dimension, number]>([
  ["", ["number", 1]],
  ["%", ["percentage", 0.01]],
  ["px", ["length", 1]],
  ["in", ["length", 96]],
  ["cm", ["length", 96 / 2.54]],
  ["mm", ["length", 96 / 25.4]],
  ["q", ["length", 96 / 101.6]],
  ["pt", ["length", 96 / 72]],
  ["pc", ["length", 16]],
  ["deg", ["angle", 1]],
  ["grad", ["angle", 0.9]],
  ["rad", ["angle", 180 / Math.PI]],
  ["turn", ["angle", 360]],
]);

const mathFunctions = new Map<string, (values: number[]) => number | undefined>([
  ["calc(", (values) => (values.length === 1 ? values[0] : undefined)],
  ["min(", (values) => Math.min(...values)],
  ["max(", (values) => Math.max(...values)],
  ["clamp(", ([low, ...rest]) => (rest.length === 2 ? Math.max(low, Math.min(...rest)) : undefined)],
]);

const numeric = /([+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?)(%|-?[a-z][\w-]*|)/;
const wholeNumeric = new RegExp(`^${numeric.source}$`);
// A sum's operator needs white space on both sides, so it is a token only with that.
const token = new RegExp(String.raw`${numeric.source}|[a-z][\w-]*\(?|(?<= )[+-] |[^ ]`, "g");
const maximumDepth = 100;

export class Reader {
  readonly #text: string;
  readonly #tokens: string[];
  #position = 0;

  constructor(text: string) {
    this.#text = text;
    const plain = text
      .replace(/\/\*[^]*?(\*\/|$)|[\t\n\f\r]/g, " ")
      .replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    this.#tokens = plain.match(token) ?? [];
  }

  get isDone(): boolean {
    return this.#position >= this.#tokens.length;
  }

  fail(): never {
    throw scriptError("SyntaxError", `'${this.#text}' is not a transform list with absolute units.`);
  }

  peek(): string {
    return this.#tokens[this.#position] ?? "";
  }

  next(): string {
    return this.#tokens[this.#position++] ?? this.fail();
  }

  accept(wanted: string): boolean {
    return this.peek() === wanted && this.next() === wanted;
  }

  /** A function's arguments, up to its parenthesis. The end of the text closes whatever is open. */
  arguments<Item>(read: (index: number) => Item): Item[] {
    const items = [read(0)];
    while (this.accept(",")) items.push(read(items.length));
    return this.accept(")") || this.isDone ? items : this.fail();
  }

  /** A literal or a math function. */
  quantity(depth = 0): Quantity {
    const text = this.next();
    const combine = mathFunctions.get(text === "(" && depth > 0 ? "calc(" : text);
    if (combine !== undefined && depth < maximumDepth) {
      const operands = this.arguments(() => this.#sum(depth + 1));
      const [{ dimension }] = operands;
      if (operands.some((operand) => operand.dimension !== dimension)) this.fail();
      return { value: combine(operands.map(({ value }) => value)) ?? this.fail(), dimension };
    }
    const [, digits, unit] = wholeNumeric.exec(text) ?? this.fail();
    const [dimension, factor] = units.get(unit) ?? this.fail();
    return { value: Number(digits) * factor, dimension };
  }

  #sum(depth: number): Quantity {
    let { value, dimension } = this.#product(depth);
    while (["+ ", "- "].includes(this.peek())) {
      const sign = this.next() === "+ " ? 1 : -1;
      const term = this.#product(depth);
      value += term.dimension === dimension ? sign * term.value : this.fail();
    }
    return { value, dimension };
  }

  #product(depth: number): Quantity {
    let { value, dimension } = this.quantity(depth);
    while (["*", "/"].includes(this.peek())) {
      const divides = this.next() === "/";
      const factor = this.quantity(depth);
      value = divides ? value / factor.value : value * factor.value;
      if (factor.dimension === "number") continue;
      if (dimension !== (divides ? factor.dimension : "number")) this.fail();
      dimension = divides ? "number" : factor.dimension;
    }
    return { value, dimension };
  }
}
