import { ruleCodes } from "@webidlc/model";
import { problemCodes } from "@webidlc/parser";

/** What the driver itself can report, about files rather than IDL. */
export const fileCodes = [
  "missing-input",
  "unreadable-input",
  "unreadable-profile",
  "output-conflict",
  "edited-output",
  "stale-output",
  "invalid-manifest",
  "unwritable-output",
  "foreign-declaration",
  "invalid-config",
  "failed-bench",
] as const;

const profileCodes = [
  "damaged-profile",
  "newer-profile",
  "stale-profile",
  "invalid-override",
  "unused-override",
  "unmatched-typed-sequences",
];

export const allCodes = (): string[] => [...ruleCodes, ...Object.keys(problemCodes), ...fileCodes, ...profileCodes];
