import { parse } from "@webidlc/parser";
import { fileError, type Finding } from "../diagnostics/diagnostic.js";
import type { Source } from "../options/types.js";
import { documentName, findInputs, idlName, type Input } from "./find-inputs.js";
import { EncodingError, readText } from "./read-text.js";
import { SourceFiles } from "./source-files.js";
import { causeOf, displayPath } from "./system.js";

export interface ReadInputs {
  readonly sources: ReadonlyMap<Source, Input>;
  readonly findings: readonly Finding[];
  /** All that the search found, whether it was read or not. */
  readonly found: readonly Input[];
}

/** A page or a README that a search came across, which need not hold IDL. */
export const isStray = ({ path, root }: Input): boolean => root !== undefined && documentName.test(path);

/** For a page that cannot be decoded. Dropping the zero bytes lets one test serve UTF-16 too. */
function seemsToHoldIdl(bytes: Buffer): boolean {
  return /(class\s*=[^<>]{0,200}|(```|~~~)[ \t]*)\b(web-?)?idl\b/i.test(bytes.toString("latin1").replaceAll("\0", ""));
}

interface Search {
  readonly skipFolder?: string;
  readonly skipFiles?: ReadonlySet<string>;
  readonly files?: SourceFiles;
}

export async function readInputs(
  patterns: readonly string[],
  { skipFolder, skipFiles, files = new SourceFiles() }: Search = {},
): Promise<ReadInputs> {
  const { inputs, problems } = await findInputs(patterns, skipFolder);
  const sources = new Map<Source, Input>();
  const findings: Finding[] = problems;
  for (const input of inputs) {
    if (skipFiles?.has(input.realPath)) continue;
    const { bytes, source, problem } = files.read(input);
    if (bytes && !source && isStray(input) && !seemsToHoldIdl(Buffer.from(bytes))) continue;
    if (source) sources.set(source, input);
    if (problem) findings.push(problem);
  }
  return { sources, findings, found: inputs };
}

/** What is to be watched beside the inputs: the files that they include, or would if those existed. */
export function pathsIncludedBy(inputs: readonly Input[]): string[] {
  const files = new SourceFiles();
  const documents = inputs.flatMap((input) => (idlName.test(input.path) ? [] : (files.read(input).source ?? [])));
  parse(documents, { openInclude: files.openInclude });
  return [...files.sought];
}

export function readProfile(path: string): { profile?: unknown; findings: Finding[] } {
  const fail = (code: string, message: string) => ({
    findings: [fileError(code, displayPath(path), message, "`webidlc bench` writes a profile.")],
  });
  try {
    return { profile: JSON.parse(readText(path)), findings: [] };
  } catch (error) {
    if (error instanceof SyntaxError) return fail("damaged-profile", `The profile is not JSON: ${error.message}.`);
    if (error instanceof EncodingError) return fail("damaged-profile", error.message);
    return fail("unreadable-profile", `Cannot read the profile: ${causeOf(error)}.`);
  }
}
