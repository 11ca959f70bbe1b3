import { printHead, printMember } from "../print/declarations.js";
import { conditionsOf, type Definition, type Reference, typesOf } from "../tree.js";
import { KEYWORDS } from "../words.js";
import { groupBy, isDead, isImpliedBy, isStatement, type Program } from "./program.js";

const MAX_IMPORTS = 64;

const lastPart = (name: string): string => name.split("::").at(-1)!;
const pathOf = ({ scope, name }: Definition): string => [...scope, name].join("::");

/** `typedef dom::Node Node;` brings a name into a module. */
const isImport = ({ kind, type, name, scope }: Definition): boolean =>
  kind === "typedef" &&
  type!.kind === "reference" &&
  !type!.nullable &&
  lastPart(type!.name) === name &&
  (scope.length > 0 || type!.name !== name);

export const addsToAnother = (each: Definition): boolean =>
  each.partial || each.attributes.some(({ name, value }) => name === "Supplemental" && !value);

/** Gives every definition one global name, and every reference that name. */
export function flattenModules(program: Program): void {
  const defining = program.definitions.filter(
    (each) => !isStatement(each) && !addsToAnother(each) && each.kind !== "forward" && !isImport(each),
  );
  const names = chooseNames(program, defining);
  const imports = new Map(program.definitions.filter(isImport).map((each) => [pathOf(each), each]));

  function resolve(name: string, scope: readonly string[], seen: readonly Definition[] = []): string {
    for (let depth = name.startsWith("::") ? 0 : scope.length; depth >= 0; depth--) {
      const path = [...scope.slice(0, depth), name.replace(/^::/, "")].join("::");
      const found = names.get(path);
      if (found) return found;
      const imported = imports.get(path);
      if (imported && !seen.includes(imported) && seen.length < MAX_IMPORTS) {
        return resolve(imported.type!.name, imported.scope, [...seen, imported]);
      }
    }
    // WebKit's modules were never scopes, and a file may be read without those that it refers to.
    return lastPart(name);
  }

  const renames = new Map<Reference, string>();
  for (const each of program.definitions) {
    if (each.kind === "forward") {
      program.drop(each, each.file, "notMigrated", `The forward declaration of ${each.name} is not needed`);
    } else if (isImport(each)) {
      program.drop(each, each.file, "notMigrated", `The typedef ${each.name} is not needed: there is one scope`);
    } else if (each.kind === "typedef" && KEYWORDS.has(each.name) && /^[A-Z]/.test(each.name)) {
      program.drop(each, each.file, "notMigrated", `The typedef ${each.name} is not needed: the type is built in`);
    } else {
      const types = [each, ...each.members].flatMap(typesOf).filter(({ kind }) => kind === "reference");
      for (const reference of [each, ...each.parents, ...types])
        renames.set(reference, resolve(reference.name, each.scope));
    }
  }
  for (const [reference, name] of renames) reference.name = name;
}

/** By path. Of several with one name, the one outside any module keeps it, or else the first. */
function chooseNames(program: Program, defining: readonly Definition[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const [name, rivals] of groupBy(defining, (each) => lastPart(each.name))) {
    const live = rivals.filter((each) => !isDead(each));
    const keeper = live.find((each) => each.scope.length === 0) ?? live[0] ?? rivals[0]!;
    names.set(pathOf(keeper), name);
    for (const rival of rivals) {
      const path = pathOf(rival);
      if (names.has(path)) continue;
      const isDistinct = program.dialect !== "webkit" && !isDead(rival) && !saysTheSame(rival, keeper);
      const chosen = isDistinct ? program.freeName(path.replaceAll("::", "_")) : name;
      names.set(path, chosen);
      if (!isDistinct) continue;
      const message = `${path} is named ${chosen}, because ${pathOf(keeper)} has the name ${name}`;
      program.report.add("warning", "renamed-definition", rival.span, message);
    }
  }
  return names;
}

function saysTheSame(one: Definition, other: Definition): boolean {
  const textOf = (each: Definition): string =>
    printHead({ ...each, attributes: [] }) + each.members.map(printMember).join();
  return /^(typedef|enum)$/.test(one.kind) && one.kind === other.kind && textOf(one) === textOf(other);
}

/** WebKit's typedefs are local to their file, so each file repeats those that it uses. */
export function dropRepeats(program: Program): void {
  for (const each of program.ofKind("typedef", "enum")) {
    const first = program.main(each.name);
    if (!first || first === each || each.file.definitions.length === 1 || !saysTheSame(first, each)) continue;
    // Either may be the one that a build has; a type that is only named does no harm.
    if (!isImpliedBy(first, each)) {
      if (typesOf(first).some(({ kind }) => kind === "reference")) continue;
      first.attributes = first.attributes.filter((one) => !conditionsOf(first).includes(one));
    }
    program.drop(
      each,
      each.file,
      "notMigrated",
      `${each.name} is not needed: ${first.file.source.name} defines the same`,
    );
  }
}
