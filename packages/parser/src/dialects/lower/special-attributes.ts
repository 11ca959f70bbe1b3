// The 2008 draft's attributes for special operations. Each stands on its operation, or on the interface, where it may
// name one.
import { add, attribute, type Attribute, type Definition, type Member, takeAll, valueOf } from "../tree.js";
import type { Program } from "./program.js";
import { special } from "./property-access.js";
import { findSpecial, type Key } from "./special-operations.js";

const SPECIALS: readonly (readonly [attribute: string, word: string, key?: Key])[] = [
  ["IndexGetter", "getter", "index"],
  ["NameGetter", "getter", "name"],
  ["IndexSetter", "setter", "index"],
  ["NameSetter", "setter", "name"],
  ["IndexDeleter", "deleter", "index"],
  ["NameDeleter", "deleter", "name"],
  ["Callable", "legacycaller"],
];

const overridesBuiltIns = (marker: Attribute): boolean =>
  marker.name === "NameGetter" && valueOf(marker) === "OverrideBuiltins";

function mark({ keywords }: Member, word: string): void {
  if (!keywords.includes(word)) keywords.push(word);
}

export function lowerSpecialAttributes(program: Program): void {
  for (const owner of program.ofKind("interface", "mixin")) {
    const operations = owner.members.filter(({ kind }) => kind === "operation");
    for (const [name, word, key] of SPECIALS) {
      const markers = takeAll(owner, name);
      for (const each of operations) {
        const own = takeAll(each, name);
        if (own.length > 0) mark(each, word);
        if (own.some(overridesBuiltIns)) add(owner, "LegacyOverrideBuiltIns");
      }
      if (markers.some(overridesBuiltIns)) add(owner, "LegacyOverrideBuiltIns");
      for (const marker of markers) {
        const wanted = overridesBuiltIns(marker) ? undefined : valueOf(marker);
        const named = operations.filter((each) => each.name === wanted);
        for (const each of named) mark(each, word);
        if (wanted === undefined) addAnonymous(program, owner, marker, word, key);
        else if (named.length === 0)
          program.report.noEquivalent(
            marker.span,
            `[${name}] is ignored: ${owner.name} declares no operation ${wanted}`,
          );
      }
    }
  }
}

function addAnonymous(program: Program, owner: Definition, marker: Attribute, word: string, key?: Key): void {
  if (key === undefined) owner.attributes.push(attribute("CustomCall", marker.span));
  else if (!findSpecial(program, owner, word, key)) owner.members.push(special(word, key, marker));
}
