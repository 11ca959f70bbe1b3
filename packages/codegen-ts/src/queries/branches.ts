import type { Branch, Test } from "@webidlc/model";

/** Whether the test reads a method of the value, which it leaves in the variable `method`. */
export function readsMethod({ kind }: Test): boolean {
  return kind === "iterable" || kind === "async-iterable";
}

export function anyReadsMethod(branches: readonly Branch<unknown>[]): boolean {
  return branches.some(({ test }) => readsMethod(test));
}
