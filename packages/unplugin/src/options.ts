export type { ImportOptions as Options } from "@webidlc/compiler/internal";
