import { type Expression, type Flags, parseExpression } from "../expression.js";
import { keepAsRemark, type Report } from "../report.js";
import { constant, join, type Lookup, simplify } from "../simplify.js";
import { type File } from "../tree.js";
import { type Branch, type Chunk, flatten, type Group } from "./branches.js";
import { type Token, tokenize } from "./tokens.js";

const MAX_NESTING = 64;
const MAX_BRANCHES = 64;

interface Open {
  readonly group: Group;
  /** The conditions of the branches so far, as written. */
  readonly earlier: Expression[];
  readonly outer: Chunk[];
  readonly outerState: State;
  hasElse: boolean;
}

/** Whether the text at hand is compiled: always, never, or as a later build's flags decide. */
type State = "live" | "dead" | "open";

/** The file's tokens with its directives applied. In a migration, those under an open condition carry it as a guard. */
export function preprocess(file: File, flags: Flags, report: Report): Token[] {
  const tokens = tokenize(file, report);
  const spanOf = ({ start, end }: Token) => ({ source: file.source, start, end });
  const fail = (token: Token, message: string) => report.add("error", "invalid-directive", spanOf(token), message);
  const local = new Map<string, number | null>();
  const replacements = new Map<string, Pick<Token, "kind" | "text">>();
  const given: Lookup = (name) => (local.has(name) ? local.get(name) : (flags.get(name) ?? null));
  const lookup: Lookup = (name) =>
    !report.migrating || local.has(name) || name.startsWith("LANGUAGE_") ? given(name) : undefined;

  const root: Chunk[] = [];
  const stack: Open[] = [];
  let chunks = root;
  let state: State = "live";

  function conditionOf(token: Token, command: string, rest: string, next: Token | undefined): Expression {
    if (command === "else") return constant(1);
    const isIncludeGuard = command === "ifndef" && next?.kind === "directive" && next.text === `define ${rest}`;
    if (isIncludeGuard && given(rest) === null) return constant(1);
    const prefix = command.endsWith("ndef") ? "!defined " : command.endsWith("def") ? "defined " : "";
    const expression = parseExpression(prefix + rest);
    if (!expression && stack.at(-1)!.outerState !== "dead") {
      report.add("error", "invalid-condition", spanOf(token), `#${command} has no condition that can be evaluated`);
    }
    return expression ?? constant(0);
  }

  function beginBranch(open: Open, token: Token, own: Expression): void {
    const negated = open.earlier.map((operand): Expression => ({ kind: "not", operand }));
    const whole = join("&&", [...negated, own]);
    const condition = simplify(whole, lookup);
    const branch: Branch = {
      condition,
      written: simplify(whole, (name) => local.get(name)),
      holds: isTrue(simplify(whole, given)),
      directive: token,
      chunks: [],
    };
    open.group.branches.push(branch);
    open.earlier.push(own);
    chunks = branch.chunks;
    state = condition.kind !== "number" ? "open" : isTrue(condition) ? open.outerState : "dead";
    if (open.outerState === "dead") state = "dead";
  }

  function close(token: Token): void {
    const open = stack.pop()!;
    if (!open.hasElse) beginBranch(open, token, constant(1));
    [chunks, state] = [open.outer, open.outerState];
  }

  function define(token: Token, command: string, rest: string): void {
    const [, name = "", body = ""] = /^(\w*)\s*([^]*)$/.exec(rest)!;
    if (state === "open") {
      report.noEquivalent(spanOf(token), `#${command} ${name} under a condition has no equivalent, and is ignored`);
      return;
    }
    replacements.delete(name);
    const expression = parseExpression(body);
    const value = expression && simplify(expression, given, false);
    local.set(name, command === "undef" ? null : value?.kind === "number" ? value.value : 1);
    if (value?.kind === "number" && !/^[A-Za-z_]\w*$/.test(body)) {
      replacements.set(name, { kind: "integer", text: String(value.value) });
    } else if (/^[A-Za-z_]\w*$/.test(body)) {
      replacements.set(name, replacements.get(body) ?? { kind: "word", text: body });
    } else if (body !== "") {
      report.noEquivalent(spanOf(token), `The macro ${name} is neither an integer nor a name, and is not expanded`);
    }
  }

  function other(token: Token, command: string, rest: string): void {
    keepAsRemark(file, { start: token.start, end: token.end });
    if (state === "dead") return;
    if (command === "define" || command === "undef") define(token, command, rest);
    else if (command === "error" && state === "live") fail(token, `#error ${rest}`);
    else if (["include", "import", "pragma", "line", "warning", "error", ""].includes(command)) {
      report.notMigrated(spanOf(token), `#${token.text} has no effect, and is kept as a comment`);
    } else fail(token, `#${command} is not a preprocessor directive`);
  }

  for (const [index, token] of tokens.entries()) {
    if (token.kind !== "directive") {
      chunks.push(
        token.kind === "word" && replacements.has(token.text) ? { ...token, ...replacements.get(token.text) } : token,
      );
      continue;
    }
    const [, command = "", rest = ""] = /^([a-z]*)\s*([^]*)$/.exec(token.text)!;
    const opens = /^if(n?def)?$/.test(command);
    if (!opens && !/^(elif(n?def)?|else|endif)$/.test(command)) {
      other(token, command, rest);
      continue;
    }
    if (opens) {
      const group: Group = { branches: [] };
      chunks.push(group);
      stack.push({ group, earlier: [], outer: chunks, outerState: state, hasElse: false });
    }
    const open = stack.at(-1);
    if (stack.length > MAX_NESTING || (open?.earlier.length ?? 0) > MAX_BRANCHES) {
      const message = `#if is limited to ${MAX_NESTING} levels and ${MAX_BRANCHES} branches; the rest of the file is not read`;
      report.add("error", "nesting-too-deep", spanOf(token), message);
      keepAsRemark(file, { start: token.start, end: file.source.text.length });
      stack.length = 0;
      break;
    }
    if (!open) fail(token, `#${command} has no #if`);
    else if (command === "endif") close(token);
    else if (open.hasElse) fail(token, `#${command} comes after #else`);
    else {
      beginBranch(open, token, conditionOf(token, command, rest, tokens[index + 1]));
      open.hasElse = command === "else";
    }
  }
  while (stack.length > 0) {
    const { directive } = stack.at(-1)!.group.branches[0]!;
    fail(directive, "This #if has no #endif");
    close(directive);
  }
  return flatten(root, file, report, tokens.length);
}

const isTrue = (expression: Expression): boolean => expression.kind === "number" && expression.value !== 0;
