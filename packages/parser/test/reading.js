import { locate, parse } from "@webidlc/parser";

export const read = (text, name = "a.idl", options = {}) => parse([{ name, text }], options);

export const textOf = ({ source, start, end }) => source.text.slice(start, end);

export function placeOf({ source, start }) {
  const { line, column } = locate(source, start);
  return `${line}:${column}`;
}

/** Each problem as "line:column code". */
export const problemsIn = (...input) => read(...input).problems.map(({ code, span }) => `${placeOf(span)} ${code}`);

export const namesIn = (...input) => read(...input).definitions.map(({ name }) => name);

/** A tree without its spans, for comparing what two texts mean. */
export function meaningOf(node) {
  if (Array.isArray(node)) return node.map(meaningOf);
  if (typeof node !== "object") return node;
  const entries = Object.entries(node).filter(([key]) => key !== "span");
  return Object.fromEntries(entries.map(([key, value]) => [key, meaningOf(value)]));
}
