// How figures appear in reasons and in the output.
import type { Range, SourceKind } from "../profile/format.js";

export const figure = (value: number): string => value.toLocaleString("en-US");

const roughly = (value: number) => figure(Number(value.toPrecision(value < 100 ? 2 : 3)));

export function duration(nanoseconds: number, print = roughly): string {
  if (nanoseconds < 1e3) return `${print(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${print(nanoseconds / 1e3)} µs` : `${print(nanoseconds / 1e6)} ms`;
}

export const ratio = roughly;

export const counted = (amount: number, noun: string): string => `${figure(amount)} ${noun}${amount === 1 ? "" : "s"}`;

export const lengthsInWords = (lengths: number | Range): string =>
  typeof lengths === "number"
    ? `${figure(lengths)} items or more`
    : `${figure(lengths.minLength)} to ${figure(lengths.maxLength)} items`;

export const withArticle = (name: string): string => `${/^[AI]/.test(name) ? "an" : "a"} ${name}`;

export const sourceInWords = (source: SourceKind): string =>
  source === "IntegerArray" ? "a typed array of integers" : source === "Array" ? "an array" : withArticle(source);

export function firstFew(names: readonly string[], limit = 3): string {
  return names.slice(0, limit).join(", ") + (names.length > limit ? ` and ${figure(names.length - limit)} more` : "");
}
