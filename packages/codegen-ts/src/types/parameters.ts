import { Names, reservedWords } from "../code/names.js";
import { arrayOf } from "./spelling.js";

const reserved = new Set(reservedWords);

interface Formal {
  readonly name: string;
  readonly optional: boolean;
  readonly variadic: boolean;
}

export function formalNames(formals: readonly Formal[]): string[] {
  const wanted = formals.map(({ name }) => name);
  // Nearly every list needs no change, and the platform has tens of thousands.
  if (wanted.every((name, index) => /^[a-z]\w*$/i.test(name) && !reserved.has(name) && wanted.indexOf(name) === index))
    return wanted;
  const names = new Names((name) => reserved.has(name));
  return wanted.map((name) => names.take(name));
}

export interface WrittenParameter extends Formal {
  /** Of one argument, for a variadic parameter too. */
  readonly type: string;
}

/** Parameters as a signature can have them. One that may be missing before a required one takes `undefined`. */
export function writtenParameters<Item extends Formal>(
  formals: readonly Item[],
  spell: (formal: Item) => string,
): WrittenParameter[] {
  const names = formalNames(formals);
  const lastRequired = formals.findLastIndex(({ optional, variadic }) => !optional && !variadic);
  return formals.map((formal, index) => {
    const { variadic } = formal;
    const mayBeMissing = formal.optional && !variadic;
    const optional = mayBeMissing && index > lastRequired;
    return {
      name: names[index]!,
      type: spell(formal) + (mayBeMissing && !optional ? " | undefined" : ""),
      optional,
      variadic,
    };
  });
}

/** The two halves of a parameter in TypeScript. */
export function annotated({ name, type, optional, variadic }: WrittenParameter): [name: string, type: string] {
  return variadic ? [`...${name}: `, arrayOf(type)] : [optional ? `${name}?: ` : `${name}: `, type];
}

/** A parameter list, without its parentheses. */
export function listOf(parameters: readonly WrittenParameter[]): string {
  let list = "";
  for (const parameter of parameters) {
    const [name, type] = annotated(parameter);
    list += list === "" ? name + type : `, ${name}${type}`;
  }
  return list;
}

export function parameterList<Item extends Formal>(formals: readonly Item[], spell: (formal: Item) => string): string {
  return listOf(writtenParameters(formals, spell));
}
