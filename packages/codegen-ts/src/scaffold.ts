import type { Model } from "@webidlc/model";
import { block, type Code, mentions, print, spaced } from "./code/code.js";
import type { Files } from "./code/module.js";
import { fileNames, Names } from "./code/names.js";
import { key, quote } from "./code/text.js";
import { withTypedSequences } from "./fast-paths/typed-sequences.js";
import type { GenerateOptions } from "./options.js";
import { type ImplementationClass, implementationClasses } from "./types/implementation/classes.js";
import { Spelling } from "./types/spelling.js";
import { Stubs } from "./types/stubs.js";

export interface ScaffoldOptions extends Pick<GenerateOptions, "numericSequences" | "typedSequences"> {
  /** The specifier of the generated entry, as seen from the scaffold's folder. */
  readonly bindings: string;
}

interface Unit {
  readonly owner: ImplementationClass;
  readonly identifier: string;
  readonly path: string;
}

/** `DOMException` needs no class, and so its heirs extend none. */
function classesToWrite(spell: Spelling): ImplementationClass[] {
  const written = new Map<ImplementationClass | undefined, ImplementationClass>();
  for (const owner of implementationClasses(spell)) {
    if (owner.name === "DOMException" && [...owner.members.values()].every(({ optional }) => optional)) continue;
    written.set(owner, { ...owner, parent: written.get(owner.parent) });
  }
  return [...written.values()];
}

function importOf({ identifier, path }: Unit): string {
  return `import { ${identifier} } from "./${path}.js";`;
}

function classFile({ owner, identifier }: Unit, parent: Unit | undefined, members: Code, bindings: string): string {
  const heritage = parent ? ` extends ${parent.identifier}` : "";
  const code = owner.isObject
    ? block(`export const ${identifier}: ${owner.typeName} = {`, members, "};")
    : block(`export class ${identifier}${heritage} implements ${owner.typeName} {`, members);
  const types = mentions(members, /[ (]Realm\b(?!\??[:(])/) ? "Impl, Realm" : "Impl";
  return print(spaced([[`import type { ${types} } from ${bindings};`, parent && importOf(parent)], code]));
}

function indexFile(units: readonly Unit[], bindings: string): string {
  const entries = units.map(({ owner, identifier }) => `${key(owner.name)}: ${identifier},`);
  return print(
    spaced([
      [`import { type Implementations, install } from ${bindings};`, units.map(importOf)],
      block("export const implementations: Implementations = {", entries, "};"),
      "export const realm = install(globalThis, { implementations });",
    ]),
  );
}

/** Implementation classes to fill in, a file each, and an `index.ts` that installs them. */
export function scaffold(model: Model, options: ScaffoldOptions): Files {
  const { bindings, numericSequences } = options;
  const spell = new Spelling(withTypedSequences(model, options), {
    qualifier: "Impl.",
    numericSequences,
    usualResults: true,
  });
  const identifiers = new Names(() => false);
  const paths = fileNames();
  paths.take("index");
  const units = new Map<ImplementationClass | undefined, Unit>();
  for (const owner of classesToWrite(spell)) {
    const path = paths.take(owner.name.slice(0, 100));
    units.set(owner, { owner, identifier: identifiers.take(`${owner.name}Impl`), path });
  }

  const stubs = new Stubs(spell);
  const files: Files = new Map();
  for (const unit of units.values()) {
    files.set(`${unit.path}.ts`, classFile(unit, units.get(unit.owner.parent), stubs.of(unit.owner), quote(bindings)));
  }
  return files.set("index.ts", indexFile([...units.values()], quote(bindings)));
}
