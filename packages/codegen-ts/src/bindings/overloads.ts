// The overload resolution algorithm, unrolled from the model's decision trees.
import type { Argument, Arity, Overload, OverloadSet } from "@webidlc/model";
import { block, type Code, when } from "../code/code.js";
import { parameterNames } from "../code/names.js";
import { parameterName } from "../code/parameters.js";
import type { Arguments } from "./convention.js";
import type { Site } from "../conversions/converters.js";
import { defaultValue, fromScript, isImplied, unwrap, unwrappingNames } from "../conversions/from-script.js";
import { condition } from "../conversions/tests.js";
import { anyReadsMethod } from "../queries/branches.js";
import { acceptsMethod } from "../conversions/union.js";

/** Statements that call the implementation and return. */
export type Invoke = (overload: Overload, args: Arguments) => Code;

export interface Callable {
  /** The formal parameters, which give the function its `length`. */
  readonly parameters: string[];
  readonly body: Code;
}

/** Converts the variable `name`, which holds the argument at `index`, in place. */
export function convertArgument(site: Site, argument: Argument, name: string, index: number, method?: string): Code {
  const { type } = argument;
  const at = `${index + 1}`;
  const converted = fromScript(site, type, name, at, acceptsMethod(type) ? method : undefined);
  const { missing } = argument.meaning;
  const convertsUndefined =
    missing === "undefined" ||
    (type.kind === "string" && type.undefinedAs !== undefined && argument.default === undefined);
  if (!argument.optional || convertsUndefined || (argument.default !== undefined && isImplied(type, argument.default)))
    return `${name} = ${converted};`;
  const fallback =
    argument.default === undefined
      ? missing === "null"
        ? "null"
        : undefined
      : defaultValue(site, argument.default, at);
  return fallback === undefined
    ? `if (${name} !== undefined) ${name} = ${converted};`
    : `${name} = ${name} === undefined ? ${fallback} : ${converted};`;
}

/** Converts the array `rest`, whose first item is the argument at `offset`, from its item `first` on. */
function convertRest(site: Site, { type }: Argument, rest: string, offset: number, first = 0): Code {
  const item = "item$1";
  return block(`for (let i = ${first}; i < ${rest}.length; i++) {`, [
    `const ${item} = ${rest}[i];`,
    `${rest}[i] = ${fromScript(site, type, item, `i + ${offset + 1}`)};`,
  ]);
}

/**
 * The first default ends the function's `length`. Minifiers drop `= undefined`, but must keep a property read, which the
 * engine then optimises away.
 */
function formals({ module }: Site, names: readonly string[], length: number): string[] {
  const padded = [
    ...names,
    ...Array.from({ length: length - names.length }, (_, index) => `${module.ts("_")}unused$${index + 1}`),
  ];
  return padded.map((name, index) => module.typed(name) + (index === length ? " = void scope.name" : ""));
}

function countCheck({ module }: Site, required: number): Code {
  return (
    required > 0 &&
    `if (arguments.length < ${required}) throw ${module.call("tooFewArguments", `${required}`, "arguments.length")};`
  );
}

function single(site: Site, set: OverloadSet, length: number, invoke: Invoke): Callable {
  const overload = set.overloads[0]!;
  const names = parameterNames(overload.arguments);
  const variadic = overload.arguments.at(-1)?.variadic ? overload.arguments.at(-1) : undefined;
  const rest = variadic && names.pop();
  const parameters = formals(site, names, length);
  // Parameters that only pad the length would take the first variadic arguments.
  const isPadded = parameters.length > names.length;
  if (rest !== undefined && !isPadded) parameters.push(site.module.typed(`...${rest}`, "Value[]"));
  const body = [
    countCheck(site, set.arities[0]?.min ?? 0),
    names.map((name, index) => convertArgument(site, overload.arguments[index]!, name, index)),
    rest !== undefined &&
      isPadded &&
      `const ${rest} = ${site.module.call("joinArguments", "[]", "arguments", `${names.length}`)};`,
    variadic && convertRest(site, variadic, rest!, names.length),
    invoke(overload, { fixed: names, rest }),
  ];
  return { parameters, body };
}

const nameAt = (index: number): string => `arg${index + 1}`;

/** The argument that an overload has at `index`, where its variadic one repeats. */
function argumentAt(overload: Overload, index: number): Argument {
  return overload.arguments[Math.min(index, overload.arguments.length - 1)]!;
}

/** Converts what is left from `start` on, and invokes. Before `start`, the numbered variables are converted already. */
function finish(site: Site, overload: Overload, start: number, method: string | undefined, invoke: Invoke): Code {
  const variadic = overload.arguments.at(-1)?.variadic ? overload.arguments.at(-1) : undefined;
  const count = overload.arguments.length - (variadic ? 1 : 0);
  // The distinguishing argument goes with the fixed ones even where it is variadic, to reuse its iterator method.
  const fixed = Array.from(
    { length: variadic ? Math.max(count, method === undefined ? start : start + 1) : count },
    (_, index) => nameAt(index),
  );
  return [
    fixed.map(
      (name, index) =>
        index >= start &&
        convertArgument(site, argumentAt(overload, index), name, index, index === start ? method : undefined),
    ),
    variadic && [
      `const rest = ${site.module.call("joinArguments", "[]", "arguments", `${fixed.length}`)};`,
      convertRest(site, variadic, "rest", fixed.length),
    ],
    invoke(overload, { fixed, rest: variadic && "rest" }),
  ];
}

/** The expression that both chooses an overload and converts its argument, where the one test is for its interface. */
function unwrappedByTest(
  site: Site,
  { type }: Argument,
  value: string,
  conditions: readonly string[],
): string | undefined {
  if (type.kind !== "interface" || conditions.length > 1) return undefined;
  const unwrapped = unwrap(site, type.name, value);
  return conditions[0] === `${unwrapped} !== undefined` ? unwrapped : undefined;
}

function resolve(site: Site, owner: string, set: OverloadSet, arity: Arity, invoke: Invoke): Code {
  if (arity.kind === "single") return finish(site, set.overloads[arity.outcome]!, 0, undefined, invoke);
  const { index, branches } = arity;
  const [value, at] = [nameAt(index), `${index + 1}`];
  const first = set.overloads[branches[0]!.outcome]!;
  const method = anyReadsMethod(branches) ? "method" : undefined;
  const { setUp, conditions } = site.fastPaths.choice(
    site.module,
    owner,
    branches,
    value,
    branches.map(({ test }) => condition(site, test, value, at)),
  );

  // Neighbouring branches with one outcome share their code, which is the usual shape.
  const groups: { outcome: number; conditions: string[] }[] = [];
  branches.forEach(({ outcome }, position) => {
    if (groups.at(-1)?.outcome !== outcome) groups.push({ outcome, conditions: [] });
    groups.at(-1)!.conditions.push(conditions[position]!);
  });
  // A value that matches no overload goes to one whose interface has a conversion of its own.
  const lastResort = groups.find(
    ({ outcome }) => unwrappingNames(site, [argumentAt(set.overloads[outcome]!, index).type]).length > 0,
  );
  if (lastResort && conditions.at(-1) !== "true") groups.push({ outcome: lastResort.outcome, conditions: ["true"] });
  const isTotal = groups.at(-1)!.conditions.at(-1) === "true";
  return [
    Array.from({ length: index }, (_, position) =>
      convertArgument(site, argumentAt(first, position), nameAt(position), position),
    ),
    method && `let ${site.module.typed("method")};`,
    setUp,
    groups.map((group, position) => {
      const overload = set.overloads[group.outcome]!;
      const unwrapped = unwrappedByTest(site, argumentAt(overload, index), value, group.conditions);
      if (unwrapped !== undefined) {
        const impl = `impl$${position + 1}`;
        const rest = finish(site, overload, index + 1, undefined, invoke);
        return [`const ${impl} = ${unwrapped};`, block(`if (${impl} !== undefined) {`, [`${value} = ${impl};`, rest])];
      }
      const steps = finish(site, overload, index, method, invoke);
      if (!isTotal || position < groups.length - 1) return block(`if (${group.conditions.join(" || ")}) {`, steps);
      // The last outcome takes everything, but its earlier tests may still read an iterator method.
      const reads = group.conditions.some((text) => text.includes("(method = "));
      return [reads && `void (${group.conditions.slice(0, -1).join(" || ")});`, steps];
    }),
    !isTotal && `throw ${site.module.call("fault", at, '"matches no overload"')};`,
  ];
}

function overloaded(site: Site, owner: string, set: OverloadSet, length: number, invoke: Invoke): Callable {
  const { arities, overloads } = set;
  const widest = Math.max(
    ...overloads.map((overload) => overload.arguments.length),
    ...arities.map((arity) => (arity.kind === "choice" ? arity.index + 1 : 0)),
  );
  const lowest = arities[0]!.min;
  let covered = lowest;
  const body: Code[] = [countCheck(site, lowest)];
  for (const arity of arities) {
    if (arity.min > covered)
      body.push(`if (arguments.length < ${arity.min}) throw ${site.module.call("noOverloadFor", "arguments.length")};`);
    const steps = resolve(site, owner, set, arity, invoke);
    body.push(
      arity.max === Infinity
        ? steps
        : when(`arguments.length ${arity.min === arity.max ? "===" : "<="} ${arity.max}`, steps),
    );
    covered = arity.max + 1;
  }
  if (covered !== Infinity) body.push(`throw ${site.module.call("noOverloadFor", "arguments.length")};`);
  return {
    parameters: formals(
      site,
      Array.from({ length: widest }, (_, index) => parameterName(site.module, nameAt(index), body)),
      length,
    ),
    body,
  };
}

export function isCustom(set: OverloadSet): boolean {
  return set.overloads.some(({ meaning }) => meaning.custom);
}

/** The parameters and the body of a function that resolves its overloads, converts its arguments and invokes. */
export function callable(site: Site, owner: string, set: OverloadSet, invoke: Invoke): Callable {
  const { length } = set.meaning;
  if (isCustom(set)) {
    const overload = set.overloads.find(({ meaning }) => meaning.custom)!;
    return { parameters: formals(site, [], length), body: invoke(overload, { fixed: [], rest: "arguments" }) };
  }
  return set.overloads.length === 1 ? single(site, set, length, invoke) : overloaded(site, owner, set, length, invoke);
}
