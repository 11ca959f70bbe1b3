import { problem } from "../codes.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import { tooLargeFile } from "./size.js";

/** UTF-16 or binary data that somebody read as UTF-8, before it came here. */
function wronglyDecoded(source: Source): Problem | undefined {
  const opening = source.text.slice(0, 256);
  if (opening.split("\0").length - 1 <= Math.max(opening.length / 16, 1)) return undefined;
  const span = { source, start: 0, end: 0 };
  return /(?:[\t-~]\0){3}/.test(opening)
    ? problem(
        "wrong-encoding",
        span,
        "This text is UTF-16 that was decoded as if it were UTF-8.",
        "Decode it as UTF-16, or save the file as UTF-8.",
      )
    : problem(
        "wrong-encoding",
        span,
        "This is binary data, or text in an encoding that is not supported.",
        "Save the IDL as plain text, in UTF-8.",
      );
}

/** Why a source is not worth reading at all. */
export function refusalOf(source: Source): Problem | undefined {
  return tooLargeFile(source) ?? wronglyDecoded(source);
}
