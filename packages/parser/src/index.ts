import { readingCodes } from "./codes.js";
import { dialectCodes } from "./dialects/index.js";

export type { Edit, Problem, Severity } from "./problem.js";
export type * as syntax from "./syntax.js";
export type { Source, Span } from "./syntax.js";
export { formatOf, type Format } from "./embedded/format.js";
export type { OpenInclude } from "./input/includes.js";
export { webidl2NodeOf } from "./idl/webidl2.js";
export { limits } from "./limits.js";
export { addFixes, parse, type ParseOptions, type ParseResult } from "./parse.js";
export { decode, type DecodeResult } from "./input/decode.js";
export { encodeLike } from "./input/encode.js";
export { applyFixes } from "./fix/apply.js";
export { locate } from "./locate.js";
export { migrate } from "./dialects/index.js";
export { type AttributeForm, type AttributePlace, type OwnAttribute, ownAttributes } from "./own-attributes.js";

/** Every code that `parse` and `migrate` can give, with its severity. */
export const problemCodes = Object.freeze({ ...readingCodes, ...dialectCodes });
