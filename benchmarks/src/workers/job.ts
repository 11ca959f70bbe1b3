import type { Readings } from "../suite.ts";

export const readJob = <Job>(): Job => JSON.parse(process.argv[2]);

export function report(readings: Readings): void {
  console.log(JSON.stringify(readings));
}

export function check(name: string, actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`"${name}" gave ${actual} where ${expected} is right`);
}

function liveBytes(): number {
  // What one collection finalises, only the next can free.
  for (let pass = 0; pass < 3; pass++) globalThis.gc!();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** An engine can hold on to a dropped realm for a while, and free it in the middle of a later count. */
const counted: unknown[] = [];

/** The memory that each of `count` results holds on to. They are inspected afterwards, which keeps them alive. */
export function bytesEach<Item>(count: number, make: (index: number) => Item, inspect: (item: Item) => void): number {
  const items = Array.from<Item>({ length: count });
  const before = liveBytes();
  for (let index = 0; index < count; index++) items[index] = make(index);
  const after = liveBytes();
  items.forEach((item) => inspect(item));
  counted.push(items);
  return (after - before) / count;
}
