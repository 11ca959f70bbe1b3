import type { Model } from "@webidlc/model";
import { block, type Code, print, spaced } from "./code/code.js";
import type { Files } from "./code/module.js";
import { fileNames, Names } from "./code/names.js";
import { key, quote } from "./code/text.js";
import { withTypedSequences } from "./fast-paths/typed-sequences.js";
import type { GenerateOptions } from "./options.js";
import { extendedGlobal } from "./queries/globals.js";
import { type ImplementationClass, implementationClasses } from "./types/implementation/classes.js";
import { javaScript } from "./types/scaffold/javascript.js";
import type { Language } from "./types/scaffold/language.js";
import { fits, withList } from "./types/scaffold/layout.js";
import { isWritten, type Members, Stubs } from "./types/scaffold/stubs.js";
import { typeScript } from "./types/scaffold/typescript.js";
import { Spelling } from "./types/spelling.js";

export interface ScaffoldOptions extends Pick<
  GenerateOptions,
  "emit" | "importExtension" | "numericSequences" | "typedSequences" | "hostTypes" | "eventHandlers"
> {
  /** The specifier of the generated entry, as seen from the scaffold's folder. */
  readonly bindings: string;
}

interface Unit {
  readonly owner: ImplementationClass;
  readonly identifier: string;
  readonly path: string;
  readonly specifier: string;
}

/** An interface of the inputs needs a class even without members, for its instances. `DOMException` does not. */
function isNeeded({ name, isObject, isAddition, members }: ImplementationClass): boolean {
  return [...members.values()].some(isWritten) || !(isObject || isAddition || name === "DOMException");
}

function classesToWrite(spell: Spelling, eventHandlers?: boolean): ImplementationClass[] {
  const written = new Map<ImplementationClass | undefined, ImplementationClass>();
  for (const owner of implementationClasses(spell, eventHandlers).filter(isNeeded))
    written.set(owner, { ...owner, parent: written.get(owner.parent) });
  return [...written.values()];
}

function importOf(language: Language, { identifier, specifier }: Unit): Code {
  return language.imports(specifier, [identifier], []);
}

function classFile(language: Language, unit: Unit, parent: Unit | undefined, members: Members, bindings: string): Code {
  const { owner, identifier } = unit;
  const exported = { name: identifier, type: owner.typeName, documentation: owner.documentation };
  const types = members.namesRealm ? ["Impl", "Realm"] : ["Impl"];
  return spaced([
    language.prologue,
    [language.imports(bindings, [], types), parent && importOf(language, parent)],
    owner.isObject
      ? language.exportConstant(exported, (start) => block(`${start}{`, members.code, "};"))
      : language.exportClass(exported, parent?.identifier, members.code),
    language.epilogue?.([identifier]),
  ]);
}

function indexFile(language: Language, units: readonly Unit[], bindings: string, global?: string): Code {
  const options = [...(global === undefined ? [] : [`global: ${quote(global)}`]), "implementations"];
  const entries = units.map(({ owner, identifier }) => {
    const [name, value] = [`${key(owner.name)}:`, `${identifier},`];
    return fits(`${name} ${value}`, 1) ? `${name} ${value}` : [name, { indented: value }];
  });
  return spaced([
    language.prologue,
    [
      language.imports(bindings, ["install"], ["Implementations", "Realm"]),
      units.map((unit) => importOf(language, unit)),
    ],
    language.exportConstant({ name: "implementations", type: "Implementations" }, (start) =>
      block(`${start}{`, entries, "};"),
    ),
    language.exportConstant({ name: "realm", type: "Realm<typeof globalThis>" }, (start) =>
      withList(`${start}install(globalThis, { `, options, " });", 0),
    ),
    language.epilogue?.(["implementations", "realm"]),
  ]);
}

/** Implementation classes to fill in, a file each, and an `index` module that installs them. */
export function scaffold(model: Model, options: ScaffoldOptions): Files {
  const { emit = "ts", importExtension = "js" } = options;
  const language = emit === "ts" ? typeScript : javaScript(emit === "esm");
  const spell = new Spelling(withTypedSequences(model, options), {
    ...options,
    qualifier: "Impl.",
    usualResults: true,
  });
  const identifiers = new Names(() => false);
  const paths = fileNames();
  paths.take("index");
  const units = new Map<ImplementationClass | undefined, Unit>();
  for (const owner of classesToWrite(spell, options.eventHandlers)) {
    const path = paths.take(owner.name.slice(0, 100));
    const specifier = `"./${path}.${emit === "ts" ? importExtension : "js"}"`;
    units.set(owner, { owner, identifier: identifiers.take(`${owner.name}Impl`), path, specifier });
  }

  const stubs = new Stubs(spell, language);
  const bindings = quote(options.bindings);
  const files: Files = new Map();
  for (const unit of units.values()) {
    const code = classFile(language, unit, units.get(unit.owner.parent), stubs.of(unit.owner), bindings);
    files.set(`${unit.path}.${language.extension}`, print(code));
  }
  return files.set(
    `index.${language.extension}`,
    print(indexFile(language, [...units.values()], bindings, extendedGlobal(model))),
  );
}
