import type { Type } from "@webidlc/model";

/** Answers whether a type holds one that `matches`, at any depth. Dictionaries can form cycles, and chains can be long. */
export function containment(
  parts: (type: Type) => readonly Type[],
  matches: (type: Type) => boolean,
): (type: Type) => boolean {
  const answers = new Map<Type, boolean>();
  /** Most types are shallow, and need no search. */
  const shallow = (type: Type, depth: number): boolean | undefined => {
    let answer = answers.get(type) ?? (matches(type) || undefined);
    if (answer === undefined && depth > 0) {
      const inner = parts(type);
      answer = false;
      for (let i = 0; i < inner.length && answer === false; i++) answer = shallow(inner[i]!, depth - 1);
    }
    if (answer !== undefined) answers.set(type, answer);
    return answer;
  };
  return (start) => {
    const known = answers.get(start) ?? shallow(start, 6);
    if (known !== undefined) return known;
    const holders = new Map<Type, Type[]>([[start, []]]);
    const found: Type[] = [];
    for (const type of holders.keys()) {
      if (answers.get(type) ?? matches(type)) found.push(type);
      else if (!answers.has(type)) {
        for (const part of parts(type)) {
          if (!holders.has(part)) holders.set(part, []);
          holders.get(part)!.push(type);
        }
      }
    }
    const reached = new Set(found);
    for (const type of reached) for (const holder of holders.get(type)!) reached.add(holder);
    for (const type of holders.keys()) answers.set(type, reached.has(type));
    return reached.has(start);
  };
}

export function withoutNullable(type: Type): Type {
  return type.kind === "nullable" ? type.inner : type;
}

export function includesUndefined(type: Type): boolean {
  return type.kind === "undefined" || (type.kind === "union" && type.members.some(({ kind }) => kind === "undefined"));
}

export function isListType(
  type: Type,
): type is Type & { kind: "sequence" | "frozen-array" | "observable-array"; element: Type } {
  return type.kind === "sequence" || type.kind === "frozen-array" || type.kind === "observable-array";
}
