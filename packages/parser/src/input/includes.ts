import { problem } from "../codes.js";
import type { Excerpt } from "../embedded/excerpt.js";
import { formatOf, formatOfSource } from "../embedded/format.js";
import { partsOf } from "../embedded/index.js";
import { type Include, isBlock, isInclude, type Part, type Reading } from "../embedded/parts.js";
import { limits } from "../limits.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import { refusalOf } from "./refusal.js";
import { tooMuchIdl } from "./size.js";

/**
 * Gives the file at a path, which is relative to whatever the sources' names are: the same object for the same file,
 * the reason why it cannot be read, or nothing if there is none.
 */
export type OpenInclude = (path: string) => Source | string | undefined;

/** A source that no other includes, with all that it takes in. */
export interface Document {
  readonly root: Source;
  /** The root, then the files that it includes. */
  readonly sources: Source[];
  readonly blocks: Excerpt[];
  readonly problems: Problem[];
}

const REMOTE = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i;
const ABSOLUTE = /^(?:[a-z]:)?[/\\]/i;

function normalise(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split(/[/\\]/)) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "." && (segment !== "" || segments.length === 0)) segments.push(segment);
  }
  return segments.join("/");
}

function pathOf({ path, isUrl }: Include): string {
  try {
    return isUrl ? decodeURIComponent(path.replace(/[?#].*/s, "")) : path;
  } catch {
    return path;
  }
}

const beside = ({ name }: Source, path: string): string =>
  normalise(name.slice(0, Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1) + path);

/** Takes in a source once, however often it is included. */
class Expansion {
  /** Sources that an include has led to, other than in a circle. */
  readonly included = new Set<Source>();
  readonly #ancestors = new Set<Source>();
  readonly #open: OpenInclude;
  readonly #partsOf: typeof partsOf;

  constructor(open: OpenInclude, scan: typeof partsOf) {
    this.#open = open;
    this.#partsOf = scan;
  }

  documentsOf(roots: readonly Source[]): Document[] {
    return roots.flatMap((root) => {
      if (this.included.has(root)) return [];
      const document: Document = { root, sources: [], blocks: [], problems: [] };
      this.#take(document, root, formatOfSource(root), []);
      return [document];
    });
  }

  #take(document: Document, source: Source, reading: Reading, macros: readonly string[]): void {
    document.sources.push(source);
    let refusal = refusalOf(source);
    const parts = refusal ? [] : this.#partsOf(source, reading);
    refusal ??= tooMuchIdl(source, parts);
    if (refusal) return void document.problems.push(refusal);

    this.#ancestors.add(source);
    for (const part of parts) {
      const obstacle = isInclude(part) ? this.#follow(document, part) : isBlock(part) ? macroIn(part, macros) : part;
      if (obstacle) document.problems.push(obstacle);
      else if (isBlock(part)) document.blocks.push(part);
    }
    this.#ancestors.delete(source);
  }

  #follow(document: Document, include: Include): Problem | undefined {
    const unread = (why: string, help: string): Problem =>
      problem("unread-include", include.span, `\`${include.path}\` was not read: ${why}.`, help);
    const path = pathOf(include);
    if (REMOTE.test(path)) {
      return unread("it is remote, and nothing is fetched", "If it holds IDL, name a local copy as an input.");
    }
    if (ABSOLUTE.test(path)) return unread("its path is absolute", "Give the path from the document's folder.");

    // Bikeshed and ReSpec both start from the main document. A fragment that is checked alone has only its own folder.
    const found = this.#open(beside(document.root, path)) ?? this.#open(beside(include.span.source, path));
    if (typeof found !== "object") {
      const help = "Any IDL in it is unchecked. Correct the path, or make the file first if it is generated.";
      return unread(found ?? "there is no such file", help);
    }
    if (this.#ancestors.has(found)) return unread("it includes itself", "Remove one include of the circle.");
    if (this.#ancestors.size > limits.nesting) {
      return unread(`includes are nested deeper than the limit of ${limits.nesting}`, "Include it from higher up.");
    }
    if (this.included.has(found)) return undefined;
    this.included.add(found);
    this.#take(document, found, readingOf(found, include), include.macros);
    return undefined;
  }
}

/** A file's own extension wins where the include's way of reading would lose IDL. */
function readingOf({ name, text }: Source, { reading, isUrl }: Include): Reading {
  const format = formatOf(name);
  if (format === "idl" && !/&(?:lt|gt|amp)|<\/\w/.test(text)) return "idl";
  if (format === "idl" && reading !== "idl" && !/<(?:pre|xmp|script)\b/i.test(text)) return "escaped-idl";
  return format === "markdown" && isUrl && reading === "html" ? "respec-markdown" : reading;
}

function macroIn(block: Excerpt, macros: readonly string[]): Problem | undefined {
  for (const { 0: use, 1: name, index } of macros.length > 0 ? block.text.matchAll(/\[([A-Z\d_-]+)\??\]/g) : []) {
    if (!macros.includes(name)) continue;
    const span = block.originSpan({ source: block.origin, start: index, end: index + use.length });
    const message = `This block was not read: it uses the macro ${use}, which an include defines.`;
    return problem("unread-include", span, message, "Check the page that Bikeshed makes.");
  }
  return undefined;
}

function among(sources: readonly Source[]): OpenInclude {
  let byPath: Map<string, Source> | undefined;
  return (path) => (byPath ??= new Map(sources.map((source) => [normalise(source.name), source]))).get(path);
}

/** Groups the sources, and the files that they include, into documents. */
export function documentsOf(sources: readonly Source[], open: OpenInclude = among(sources)): Document[] {
  const scanned = new Map<Source, Map<Reading, Part[]>>();
  const scan: typeof partsOf = (source, reading) => {
    const byReading = scanned.get(source) ?? new Map<Reading, Part[]>();
    scanned.set(source, byReading.set(reading, byReading.get(reading) ?? partsOf(source, reading)));
    return byReading.get(reading)!;
  };
  const trial = new Expansion(open, scan);
  const documents = trial.documentsOf(sources);
  if (!documents.some(({ root }) => trial.included.has(root))) return documents;

  // A fragment came before its document, which decides how it is read and where its own includes are.
  const roots = sources.filter((source) => !trial.included.has(source));
  const fragments = sources.filter((source) => trial.included.has(source));
  return new Expansion(open, scan).documentsOf([...roots, ...fragments]);
}
