import { evaluate, type Expression } from "./expression.js";

/** A macro's value, `null` if it is known to be undefined, or `undefined` if only a later build can tell. */
export type Lookup = (name: string) => number | null | undefined;

const NO_FLAGS = new Map<string, number>();
export const constant = (value: number): Expression => ({ kind: "number", value });

/** Works out as much of a condition as the known macros allow. */
export function simplify(expression: Expression, lookup: Lookup, asTruth = true): Expression {
  switch (expression.kind) {
    case "number":
      return expression;
    case "flag":
    case "defined": {
      const value = lookup(expression.name);
      if (value === undefined) return expression;
      return constant(expression.kind === "defined" ? Number(value !== null) : (value ?? 0));
    }
    case "not":
    case "negate": {
      const operand = simplify(expression.operand, lookup, expression.kind === "not");
      if (asTruth && expression.kind === "not" && operand.kind === "not") return operand.operand;
      const result = { kind: expression.kind, operand };
      return operand.kind === "number" ? constant(evaluate(result, NO_FLAGS)) : result;
    }
    case "chain": {
      const operator = expression.operators[0];
      const isLogical = operator === "&&" || operator === "||";
      const operands = expression.operands.map((operand) => simplify(operand, lookup, isLogical));
      const open = operands.filter((operand) => operand.kind !== "number");
      const result = { ...expression, operands };
      if (open.length === 0) return constant(evaluate(result, NO_FLAGS));
      if (!isLogical || !asTruth) return result;
      const decisive = operator === "||";
      if (operands.some((operand) => operand.kind === "number" && (operand.value !== 0) === decisive)) {
        return constant(Number(decisive));
      }
      return join(operator, open);
    }
  }
}

export function join(operator: "&&" | "||", operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0]!;
  return { kind: "chain", operators: operands.slice(1).map(() => operator), operands };
}

export function printExpression(expression: Expression): string {
  const nested = (operand: Expression): string =>
    operand.kind === "chain" ? `(${printExpression(operand)})` : printExpression(operand);
  switch (expression.kind) {
    case "number":
      return String(expression.value);
    case "flag":
      return expression.name;
    case "defined":
      return `defined(${expression.name})`;
    case "not":
    case "negate":
      return (expression.kind === "not" ? "!" : "-") + nested(expression.operand);
    case "chain":
      return expression.operands
        .map((operand, index) => (index > 0 ? `${expression.operators[index - 1]} ` : "") + nested(operand))
        .join(" ");
  }
}

/** `A` for `ENABLE_A` and for `defined(ENABLE_A) && ENABLE_A`, which `[Conditional=A]` says as well. */
export function featureOf(expression: Expression): string | undefined {
  return /^(?:defined\((ENABLE_\w+)\) && \1|ENABLE_\w+)$/
    .exec(printExpression(expression))?.[0]
    .match(/ENABLE_(\w+)$/)?.[1];
}
