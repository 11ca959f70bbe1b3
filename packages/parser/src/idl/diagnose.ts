import { problem } from "../codes.js";
import type { Problem } from "../problem.js";
import { quote, type TokenStream } from "./stream.js";

export type Place = "top" | "interface" | "dictionary";

export function diagnose(stream: TokenStream, _start: number, _place: Place, complaint: string): Problem {
  const found = stream.at(stream.furthest);
  return problem("syntax-error", stream.span(found), `${complaint}, found ${quote(found)}.`, "Correct the syntax.");
}
