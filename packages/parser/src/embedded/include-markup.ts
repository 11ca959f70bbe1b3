// The ways in which Bikeshed and ReSpec take in another file.
import { problem } from "../codes.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import type { Include, Reading } from "./parts.js";
import { attributeOf, type Markup } from "./tags.js";

const SHOWS_CODE = ["pre", "xmp", "code", "script", "style", "textarea"];

/** How the file of a Bikeshed include block is read, if the tag starts one that can bring in IDL. */
export function bikeshedReading({ name }: Markup, classes: readonly string[]): Reading | undefined {
  if (name !== "pre" && name !== "xmp") return undefined;
  if (classes.includes("include")) return "bikeshed";
  if (classes.includes("include-raw")) return "html";
  return classes.includes("include-code") && classes.includes("idl") ? "idl" : undefined;
}

/** The block's content, from its tag to `end`, is lines of `key: value`. */
export function bikeshedInclude(source: Source, tag: Markup, end: number, reading: Reading): Include | Problem {
  const content = source.text
    .slice(tag.end, end)
    .replace(/<!--[^]*?(?:-->|$)/g, (comment) => " ".repeat(comment.length));
  const line = /^([ \t]*path[ \t]*:[ \t]*)(\S.*)/im.exec(content);
  const path = line ? line[2].trimEnd() : attributeOf(tag, "path");
  if (!path) {
    const span = { source, start: tag.start, end: tag.end };
    return problem("unread-include", span, "This include names no file.", "Give it a line `path: FILE`.");
  }
  const start = line ? tag.end + line.index + line[1].length : tag.start;
  const definitions = content.split(/^[ \t]*macros[ \t]*:/im)[1] ?? "";
  return {
    path,
    span: { source, start, end: line ? start + path.length : tag.end },
    reading,
    isUrl: false,
    macros: [...definitions.matchAll(/^[ \t]+([\w-]+)[ \t]*:/gm)].map(([, name]) => name.toUpperCase()),
  };
}

function respecReading(tag: Markup, within: Reading): Reading | undefined {
  const format = attributeOf(tag, "data-include-format");
  if (within === "escaped-idl") return format === "text" ? "idl" : within;
  if (SHOWS_CODE.includes(tag.name)) return undefined;
  if (format === "markdown" || within === "respec-markdown" || within === "markdown") return "respec-markdown";
  return format === "text" ? undefined : "html";
}

/** The tag's `data-include`, if it can bring in IDL. `within` is how the element's own content would be read. */
export function respecInclude(source: Source, tag: Markup, within: Reading): Include | undefined {
  const path = attributeOf(tag, "data-include")?.trim();
  const reading = path && respecReading(tag, within);
  if (!reading) return undefined;
  const index = source.text.slice(tag.start, tag.end).lastIndexOf(path);
  const [start, end] = index < 0 ? [tag.start, tag.end] : [tag.start + index, tag.start + index + path.length];
  return { path, span: { source, start, end }, reading, isUrl: true, macros: [] };
}
