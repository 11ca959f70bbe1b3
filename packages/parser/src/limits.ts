const MEBI = 1024 * 1024;

/** Past any of these, input is refused before it can cost much time, memory or stack. */
export const limits = Object.freeze({
  /** Bytes in a file, or characters in a source. */
  fileSize: 64 * MEBI,
  /** Characters of IDL in a source. */
  idlSize: 16 * MEBI,
  /** Tokens of IDL in a source. */
  tokens: 1_500_000,
  /** Blocks of IDL in a document. */
  blocks: 50_000,
  /** Brackets inside brackets. */
  nesting: 100,
  /** Tokens inside one outermost pair of brackets. */
  bracketTokens: 50_000,
  /** Tokens between two semicolons. */
  statementTokens: 1_000_000,
  /** Problems reported for one source. */
  problems: 10_000,
});
