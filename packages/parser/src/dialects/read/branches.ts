// An extended attribute can make a whole declaration conditional, but #if can cut anywhere. A migration widens such a
// cut to the declaration around it, which it then has once for each branch.
import type { Expression } from "../expression.js";
import { keepAsRemark, type Report } from "../report.js";
import type { File } from "../tree.js";
import type { Guard, Token } from "./tokens.js";

export interface Branch {
  /** Simplified: a number unless a migration leaves it open. Earlier branches' negations are part of it. */
  readonly condition: Expression;
  /** The same, with the language still a question. */
  readonly written: Expression;
  /** For the flags at hand. */
  readonly holds: boolean;
  readonly directive: Token;
  readonly chunks: Chunk[];
}

/** Its branches cover every case: a missing `#else` is an empty one. */
export interface Group {
  readonly branches: Branch[];
}

export type Chunk = Token | Group;

const MAX_GROWTH = 32;
const MAX_DEPTH = 128;
const MAX_VARIANTS = 16;

const isGroup = (chunk: Chunk): chunk is Group => "branches" in chunk;
const isDead = ({ condition }: Branch): boolean => condition.kind === "number" && condition.value === 0;

function depthChange(chunk: Chunk): number {
  if (!isGroup(chunk)) return chunk.text === "{" ? 1 : chunk.text === "}" ? -1 : 0;
  return depthAfter(chunk.branches.find(({ chunks }) => chunks.length > 0)?.chunks ?? []);
}

const depthAfter = (chunks: readonly Chunk[]): number => chunks.reduce((sum, chunk) => sum + depthChange(chunk), 0);

function endsDeclaration(chunk: Chunk | undefined): boolean {
  if (!chunk) return true;
  return isGroup(chunk) ? chunk.branches.every(({ chunks }) => endsDeclaration(chunks.at(-1))) : chunk.isBoundary;
}

/** Whether each branch holds whole declarations only. */
function isWhole(group: Group): boolean {
  const isBalanced = ({ chunks }: Branch): boolean => {
    let depth = 0;
    return chunks.every((chunk) => (depth += depthChange(chunk)) >= 0) && depth === 0;
  };
  return endsDeclaration(group) && group.branches.every(isBalanced);
}

const variantsOf = (chunks: readonly Chunk[]): number =>
  chunks.reduce(
    (count, chunk) =>
      isGroup(chunk) && !isWhole(chunk) ? count * chunk.branches.filter((each) => !isDead(each)).length : count,
    1,
  );

const tokensIn = (chunks: readonly Chunk[]): Token[] =>
  chunks.flatMap((chunk) => (isGroup(chunk) ? chunk.branches.flatMap((branch) => tokensIn(branch.chunks)) : chunk));

export function flatten(root: readonly Chunk[], file: File, report: Report, size: number): Token[] {
  const output: Token[] = [];
  let budget = size * MAX_GROWTH;

  function choose(group: Group): Chunk[] {
    for (const branch of report.migrating ? group.branches : []) {
      const tokens = branch.holds ? [] : tokensIn(branch.chunks);
      if (tokens.length === 0) continue;
      const extent = { start: tokens[0]!.start, end: tokens.at(-1)!.end };
      const span = { source: file.source, ...extent };
      keepAsRemark(file, extent);
      if (isDead(branch))
        report.notMigrated(span, "This part of a declaration is not for JavaScript, and is kept as a comment");
      else
        report.noEquivalent(
          span,
          "This condition cannot be kept: --define has decided it, and the text is kept as a comment",
        );
    }
    return group.branches.find((branch) => branch.holds)?.chunks ?? [];
  }

  function emitBranches(group: Group, guards: readonly Guard[], depth: number, before: Chunk[], after: Chunk[]): void {
    for (const branch of group.branches) {
      const dead = isDead(branch);
      const isCertain = branch.condition.kind === "number" && !dead;
      const inner = isCertain ? guards : [...guards, { expression: dead ? branch.written : branch.condition, dead }];
      emit([...before, ...branch.chunks, ...after], inner, depth + 1);
    }
  }

  function emit(chunks: readonly Chunk[], guards: readonly Guard[], depth: number): void {
    const pending = chunks.toReversed();
    let begun: Token[] = [];
    const flush = (): void => {
      for (const token of begun) output.push(guards.length > 0 ? { ...token, guards } : token);
      begun = [];
    };
    for (let chunk = pending.pop(); chunk; chunk = pending.pop()) {
      if (!isGroup(chunk)) {
        begun.push(chunk);
        if (chunk.isBoundary) flush();
        continue;
      }
      if (report.migrating && begun.length === 0 && isWhole(chunk)) {
        emitBranches(chunk, guards, depth, [], []);
        continue;
      }
      const isOpen = chunk.branches.some(({ condition }) => condition.kind !== "number");
      const rest = isOpen && budget > 0 && depth < MAX_DEPTH ? restOfDeclaration(chunk, pending) : undefined;
      if (rest && variantsOf([chunk, ...rest]) > MAX_VARIANTS) {
        const decided = [
          ...choose(chunk),
          ...rest.flatMap((each) => (isGroup(each) && !isWhole(each) ? choose(each) : each)),
        ];
        for (const inner of decided.reverse()) pending.push(inner);
      } else if (rest) {
        budget -= (begun.length + tokensIn(rest).length) * chunk.branches.length;
        emitBranches(chunk, guards, depth, begun, rest);
        begun = [];
      } else {
        for (const inner of choose(chunk).toReversed()) pending.push(inner);
      }
    }
    flush();
  }

  emit(root, [], 0);
  return output;
}

/** Takes from the reversed `pending` up to the end of the declaration that the group cuts, if there is one such end. */
function restOfDeclaration(group: Group, pending: Chunk[]): Chunk[] | undefined {
  let depth = depthChange(group);
  if (depth < 0 || group.branches.some(({ chunks }) => depthAfter(chunks) !== depth)) return undefined;
  const rest: Chunk[] = [];
  for (let last: Chunk = group; pending.length > 0 && !(depth <= 0 && isFinished(last)); rest.push(last)) {
    if (depth === 0 && isToken(pending.at(-1), "}") && endsDeclaration(pending.at(-1))) break;
    last = pending.pop()!;
    depth += depthChange(last);
  }
  return rest;
}

const isToken = (chunk: Chunk | undefined, text: string): boolean => !!chunk && !isGroup(chunk) && chunk.text === text;

const isFinished = (chunk: Chunk | undefined): boolean =>
  chunk && isGroup(chunk) ? chunk.branches.every(({ chunks }) => isFinished(chunks.at(-1))) : isToken(chunk, ";");
