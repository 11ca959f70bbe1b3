import type { Code } from "../../codes.js";
import { typeKeywords } from "../../keywords.js";
import type { Token } from "../lexer.js";

/** Between definitions, or in the body of a dictionary or of anything else that has members. */
export type Place = "top" | "interface" | "dictionary";

/** A statement that could not be read, as it is shown to each slip. */
export interface Scene {
  readonly place: Place;
  /** The production's own words. */
  readonly complaint: string;
  /** What would have been right, such as "a name". */
  readonly expected: string;
  /** The first token that no production took. */
  readonly found: Token;
  /** The statement's first token after its extended attributes. */
  readonly first: Token;
  /** The index of its very first token. */
  readonly start: number;
  at(index: number): Token;
  /** The token at this distance from `found`. */
  near(distance: number): Token;
}

export interface Finding {
  readonly code: Code;
  readonly token: Token;
  readonly message: string;
  readonly help: string;
}

export type Slip = (scene: Scene) => Finding | undefined;

export function finding(code: Code, token: Token, message: string, help: string): Finding {
  return { code, token, message, help };
}

export const isOneOf = ({ value }: Token, ...values: string[]): boolean => values.includes(value);

export const startsType = ({ type, value }: Token): boolean =>
  type === "identifier" || typeKeywords.has(value) || value === "(";

export const endsType = ({ type, value }: Token): boolean =>
  type === "identifier" || typeKeywords.has(value) || /^[>)?]$/.test(value);
