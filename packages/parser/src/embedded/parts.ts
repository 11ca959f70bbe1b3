import type { Problem } from "../problem.js";
import type { Span } from "../syntax.js";
import type { Excerpt } from "./excerpt.js";
import type { Format } from "./format.js";

/** How a text is read. `respec-markdown` is HTML whose text is Markdown, and `escaped-idl` is the inside of a `<pre>`. */
export type Reading = Format | "respec-markdown" | "escaped-idl";

/** A place where a document takes in another file. */
export interface Include {
  /** The path or address, as the document gives it. */
  readonly path: string;
  readonly span: Span;
  readonly reading: Reading;
  /** ReSpec's paths are URLs, with escapes and perhaps a query. */
  readonly isUrl: boolean;
  /** The Bikeshed macros that it defines for the file. */
  readonly macros: readonly string[];
}

/** What a document holds, in the order of its text. A problem stands for IDL that could not be reached. */
export type Part = Excerpt | Include | Problem;

export const isInclude = (part: Part): part is Include => "path" in part;
export const isBlock = (part: Part): part is Excerpt => "origin" in part;
