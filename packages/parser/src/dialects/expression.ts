// The integer expressions of the C preprocessor, as `#if` and `[If]` use them.

/** Macro names and their values. */
export type Flags = ReadonlyMap<string, number>;

export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "flag" | "defined"; readonly name: string }
  | { readonly kind: "not" | "negate"; readonly operand: Expression }
  | { readonly kind: "chain"; readonly operators: readonly string[]; readonly operands: readonly Expression[] };

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %"].map((level) =>
  level.split(" "),
);
const MAX_DEPTH = 64;

/** `A` is 1 and `A=2` is 2. Engine IDL asks which language it is compiled for, and the answer is always JavaScript. */
export function flagsFrom(define: readonly string[] = []): Flags {
  const flags = new Map([["LANGUAGE_JAVASCRIPT", 1]]);
  for (const entry of define) {
    const [name = "", value = "1"] = entry.split("=");
    flags.set(name, Number(value) || 0);
  }
  return flags;
}

/** Gives `undefined` for text that is no expression. `ENABLE(A)` stands for `ENABLE_A`. */
export function parseExpression(text: string): Expression | undefined {
  const words = text.match(/\w+|&&|\|\||[=!<>]=|<<|>>|\S/g) ?? [];
  let at = 0;
  const take = (word: string): boolean => words[at] === word && ++at > 0;
  const takeName = (): string | undefined => (/^[A-Za-z_]/.test(words[at] ?? "") ? words[at++] : undefined);

  function chain(level: number, depth: number): Expression | undefined {
    const known = LEVELS[level];
    if (!known) return operand(depth);
    const operators: string[] = [];
    const operands: Expression[] = [];
    for (;;) {
      const next = chain(level + 1, depth);
      if (!next) return undefined;
      operands.push(next);
      if (!known.includes(words[at] ?? "")) return operators.length > 0 ? { kind: "chain", operators, operands } : next;
      operators.push(words[at++]!);
    }
  }

  function operand(depth: number): Expression | undefined {
    if (depth > MAX_DEPTH) return undefined;
    if (take("(")) {
      const inner = chain(0, depth + 1);
      return take(")") ? inner : undefined;
    }
    const unary = take("!") ? "not" : take("-") ? "negate" : undefined;
    if (unary) {
      const inner = operand(depth + 1);
      return inner && { kind: unary, operand: inner };
    }
    if (take("defined")) {
      const bracketed = take("(");
      const name = takeName();
      return name && (!bracketed || take(")")) ? { kind: "defined", name } : undefined;
    }
    const name = takeName();
    if (name) {
      if (!take("(")) return { kind: "flag", name };
      const argument = takeName();
      return argument && take(")") ? { kind: "flag", name: `${name}_${argument}` } : undefined;
    }
    const value = Number(words[at++]?.replace(/[ul]+$/i, ""));
    return Number.isInteger(value) ? { kind: "number", value } : undefined;
  }

  const expression = chain(0, 0);
  return at === words.length ? expression : undefined;
}

const OPERATORS: Record<string, (left: number, right: number) => number | boolean> = {
  "||": (left, right) => left !== 0 || right !== 0,
  "&&": (left, right) => left !== 0 && right !== 0,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left * 2 ** right,
  ">>": (left, right) => Math.floor(left / 2 ** right),
  "&": (left, right) => left & right,
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => (right === 0 ? 0 : Math.trunc(left / right)),
  "%": (left, right) => (right === 0 ? 0 : left % right),
};

export function evaluate(expression: Expression, flags: Flags): number {
  switch (expression.kind) {
    case "number":
      return expression.value;
    case "flag":
      return flags.get(expression.name) ?? 0;
    case "defined":
      return Number(flags.has(expression.name));
    case "not":
      return Number(evaluate(expression.operand, flags) === 0);
    case "negate":
      return -evaluate(expression.operand, flags);
    case "chain":
      return expression.operands
        .map((operand) => evaluate(operand, flags))
        .reduce((left, right, index) => Number(OPERATORS[expression.operators[index - 1]!]!(left, right)));
  }
}

/** The expression that `[Conditional=text]` stands for, or `undefined` if the text is malformed. */
export function conditionalAsExpression(text: string): string | undefined {
  if (!/^\s*!?\w+\s*(?:[&|]\s*!?\w+\s*)*$/.test(text)) return undefined;
  return text
    .replace(/\s+/g, "")
    .replace(/\w+|[&|]/g, (word) => (/\w/.test(word) ? `ENABLE_${word}` : ` ${word}${word} `));
}
