import { Names, reservedWords } from "../code/names.js";
import { arrayOf } from "./spelling.js";

interface Formal {
  readonly name: string;
  readonly optional: boolean;
  readonly variadic: boolean;
}

export function formalNames(formals: readonly Formal[]): string[] {
  const names = new Names((name) => reservedWords.includes(name));
  return formals.map(({ name }) => names.take(name));
}

/** A parameter list, without its parentheses. One that may be missing before a required one takes `undefined`. */
export function parameterList<Item extends Formal>(formals: readonly Item[], spell: (formal: Item) => string): string {
  const names = formalNames(formals);
  const lastRequired = formals.findLastIndex(({ optional, variadic }) => !optional && !variadic);
  const parameters = formals.map((formal, index) => {
    const [name, type] = [names[index], spell(formal)];
    if (formal.variadic) return `...${name}: ${arrayOf(type)}`;
    if (!formal.optional) return `${name}: ${type}`;
    return index > lastRequired ? `${name}?: ${type}` : `${name}: ${type} | undefined`;
  });
  return parameters.join(", ");
}
