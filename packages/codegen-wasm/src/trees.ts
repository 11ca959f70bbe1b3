import type { Branch, Test } from "@webidlc/model";

/** What kind of value an argument is. The runtime's `tagOf` gives the same bits. */
const tags = { undefined: 1, null: 2, boolean: 4, number: 8, bigint: 16, other: 32, object: 64, function: 128 };

const anyObject = tags.object | tags.function;

function condition(test: Test, position: number): string {
  switch (test.kind) {
    case "interface":
    case "buffer":
      return `brand == ${position}`;
    case "iterable":
    case "async-iterable":
      return `from <= ${position} && tag & ${anyObject}`;
    case "always":
      return "true";
    case "nullish":
      return `tag & ${tags.undefined | tags.null}`;
    case "callable":
      return `tag & ${tags.function}`;
    case "object":
      return `tag & ${anyObject}`;
    default:
      return `tag & ${tags[test.kind]}`;
  }
}

/**
 * The body of a function that gives the position of the branch that a value takes, or -1. It holds no names, so
 * trees of one shape have one body.
 *
 * `brand` is the position of the first interface or buffer test that holds. Asking for an iterator method runs script,
 * so such a branch is offered to every object: the caller asks, and on a refusal calls again with `from` past it.
 */
export function treeBody(branches: readonly Branch<unknown>[]): string {
  const lines = branches.map(({ test }, position) => `  if (${condition(test, position)}) return ${position};`);
  return [...lines, "  return -1;"].join("\n");
}

export function treeSource(name: string, body: string): string {
  return `\nexport function ${name}(tag: i32, brand: i32, from: i32): i32 {\n${body}\n}`;
}
