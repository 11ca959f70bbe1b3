// The IDL's doc comments, as generated ones.
import type { Code } from "../code/code.js";

export interface Documented {
  readonly documentation?: string;
}

/** Lines that cannot end a comment, nor give TypeScript an order such as `@ts-expect-error`. */
export function inertLines(text: string): string[] {
  return text
    .replaceAll("*/", "*\\/")
    .replace(/@(?=ts-|jsx)/gi, "\\@")
    .split(/\r\n|[\n\r\u2028\u2029]/);
}

export function docComment(lines: readonly string[]): Code {
  if (lines.length <= 1) return lines.length === 1 && `/** ${lines[0]} */`;
  return ["/**", lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

export function documented({ documentation }: Documented, code: Code): Code {
  return documentation === undefined ? code : [docComment(inertLines(documentation)), code];
}

/** For one method that serves several overloads. It is deprecated only if they all are. */
export function sharedDocumentation(overloads: readonly Documented[]): string | undefined {
  if (overloads.length === 1) return overloads[0]!.documentation;
  const current = overloads.filter(({ documentation = "" }) => !/(?:^|\s)@deprecated\b/.test(documentation));
  const texts = (current.length > 0 ? current : overloads).flatMap(({ documentation }) => documentation ?? []);
  return [...new Set(texts)].join("\n\n") || undefined;
}
