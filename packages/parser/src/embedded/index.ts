import type { Source } from "../syntax.js";
import type { Excerpt } from "./excerpt.js";
import { htmlBlocks } from "./html.js";
import { markdownBlocks } from "./markdown.js";

export type Format = "idl" | "html" | "bikeshed" | "markdown";

const FORMATS = new Map<string, Format>([
  ["idl", "idl"],
  ["webidl", "idl"],
  ["widl", "idl"],
  ["html", "html"],
  ["htm", "html"],
  ["xhtml", "html"],
  ["bs", "bikeshed"],
  ["md", "markdown"],
  ["markdown", "markdown"],
]);

/** What a file's name says that it holds. `parse` reads a file of any other name as IDL. */
export function formatOf(name: string): Format | undefined {
  return FORMATS.get(/\.([a-z]+)$/i.exec(name)?.[1].toLowerCase() ?? "");
}

/** The blocks of IDL in a document, or `undefined` if the source is IDL from end to end. */
export function embeddedBlocks(source: Source): Excerpt[] | undefined {
  const format = formatOf(source.name) ?? "idl";
  if (format === "idl") return undefined;
  return format === "markdown" ? markdownBlocks(source) : htmlBlocks(source, format === "bikeshed");
}
