import { problem } from "../codes.js";
import { formatOf } from "../embedded/index.js";
import { limits } from "../limits.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";

export function sizeLimitOf(name: string): number {
  const format = formatOf(name);
  return format === "html" || format === "bikeshed" ? limits.fileSize : limits.idlSize;
}

export function tooLarge(source: Source, what: string, limit: number): Problem {
  const span = { source, start: 0, end: 0 };
  return problem(
    "input-too-large",
    span,
    `${what} is larger than the limit of ${limit / 2 ** 20} MiB.`,
    "Split it into several files.",
  );
}
