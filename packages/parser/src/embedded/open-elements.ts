const NEVER_HOLDS_A_BLOCK = new Set("area base br col embed hr img input link meta p source track wbr".split(" "));

/** Their end tags also close whatever was left open inside them. */
const STRUCTURAL = new Set(
  "article aside blockquote body dd details div dl dt figure li main ol pre section table td th tr ul".split(" "),
);

/** The open elements that a start tag closes. */
const IMPLIED_ENDS = new Map([
  ["li", ["li"]],
  ["dd", ["dd", "dt"]],
  ["dt", ["dd", "dt"]],
  ["td", ["td", "th"]],
  ["th", ["td", "th"]],
  ["tr", ["td", "th", "tr"]],
]);

const OPTIONAL_ENDS = new Set("body caption dd dt html li tbody td tfoot th thead tr".split(" "));

export const needsEndTag = (name: string): boolean => !OPTIONAL_ENDS.has(name);

/** As much of HTML's stack of open elements as tells where an element ends. Each tag costs constant time, on average. */
export class OpenElements {
  readonly #names: string[] = [];
  readonly #counts = new Map<string, number>();

  get depth(): number {
    return this.#names.length;
  }

  has(name: string): boolean {
    return Boolean(this.#counts.get(name));
  }

  /** Whether the element is now open. Inline ones are followed only where they matter, or could be taken for one that does. */
  open(name: string, matters: boolean): boolean {
    const count = this.#counts.get(name) ?? 0;
    if (NEVER_HOLDS_A_BLOCK.has(name) || !(matters || count > 0 || STRUCTURAL.has(name))) return false;
    this.#names.push(name);
    this.#counts.set(name, count + 1);
    return true;
  }

  close(name: string): void {
    if (!this.#counts.get(name)) return;
    while (this.#pop() !== name);
  }

  closeImplied(starting: string): void {
    const ended = IMPLIED_ENDS.get(starting);
    while (ended?.includes(this.#names.at(-1) ?? "")) this.#pop();
  }

  #pop(): string {
    const name = this.#names.pop()!;
    this.#counts.set(name, this.#counts.get(name)! - 1);
    return name;
  }
}
