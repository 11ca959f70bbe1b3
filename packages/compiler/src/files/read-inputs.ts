import { readFileSync, statSync } from "node:fs";
import { decode, limits } from "@webidlc/parser";
import { fileError, type Finding } from "../diagnostics/diagnostic.js";
import type { Source } from "../options/types.js";
import { documentName, findInputs, type Input } from "./find-inputs.js";
import { causeOf, displayPath } from "./system.js";

export interface ReadInputs {
  readonly sources: ReadonlyMap<Source, Input>;
  readonly findings: readonly Finding[];
}

/** A page or a README that a search came across, which need not hold IDL. */
export const isStray = ({ path, root }: Input): boolean => root !== undefined && documentName.test(path);

/** For a page that cannot be decoded. Dropping the zero bytes lets one test serve UTF-16 too. */
function seemsToHoldIdl(bytes: Buffer): boolean {
  return /(class\s*=[^<>]{0,200}|(```|~~~)[ \t]*)\b(web-?)?idl\b/i.test(bytes.toString("latin1").replaceAll("\0", ""));
}

export async function readInputs(
  patterns: readonly string[],
  { skipFolder, skipFiles }: { skipFolder?: string; skipFiles?: ReadonlySet<string> } = {},
): Promise<ReadInputs> {
  const { inputs, problems } = await findInputs(patterns, skipFolder);
  const sources = new Map<Source, Input>();
  const findings: Finding[] = problems;
  for (const input of inputs) {
    if (skipFiles?.has(input.realPath)) continue;
    const name = displayPath(input.path);
    try {
      if (statSync(input.path).size > limits.fileSize) {
        const message = `The file is larger than the limit of ${limits.fileSize / 2 ** 20} MiB.`;
        findings.push(fileError("input-too-large", name, message, "Split it, or leave it out of the inputs."));
        continue;
      }
      const bytes = readFileSync(input.path);
      const { source, problem } = decode(name, bytes);
      if (!source && isStray(input) && !seemsToHoldIdl(bytes)) continue;
      if (source) sources.set(source, input);
      if (problem) findings.push(problem);
    } catch (error) {
      findings.push(fileError("unreadable-input", name, `Cannot read it: ${causeOf(error)}.`));
    }
  }
  return { sources, findings };
}

export function readProfile(path: string): { profile?: unknown; findings: Finding[] } {
  const fail = (code: string, message: string) => ({
    findings: [fileError(code, displayPath(path), message, "`webidlc bench` writes a profile.")],
  });
  try {
    return { profile: JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")), findings: [] };
  } catch (error) {
    if (error instanceof SyntaxError) return fail("damaged-profile", `The profile is not JSON: ${error.message}.`);
    return fail("unreadable-profile", `Cannot read the profile: ${causeOf(error)}.`);
  }
}
