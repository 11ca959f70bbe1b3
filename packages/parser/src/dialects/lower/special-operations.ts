// Getters, setters, deleters, callers and stringifiers: today an operation is at most one of them.
import { keepAsRemark } from "../report.js";
import { add, copyMember, type Definition, keyword, type Member, member, take, valueOf } from "../tree.js";
import type { Program } from "./program.js";

export type Key = "index" | "name";

/** The implementation's method for a caller that has no name. */
export const CALLER = "legacyCall";

const SPECIALS = ["getter", "setter", "deleter", "stringifier"];
const ABOUT_THE_METHOD = new Set(["NotEnumerable", "LegacyUnforgeable", "Unscopable", "LegacyCaller", "NewObject"]);

export function keyOf(program: Program, { arguments: [first] }: Member): Key {
  const type = first && program.resolve(first.type);
  return type?.kind === "keyword" && /long|short/.test(type.name) ? "index" : "name";
}

export function findSpecial(program: Program, owner: Definition, special: string, key: Key): Member | undefined {
  return program.membersOf(owner).find((each) => each.keywords.includes(special) && keyOf(program, each) === key);
}

export function lowerSpecialOperations(program: Program): void {
  for (const owner of program.ofKind("interface", "mixin")) {
    for (const each of owner.members) if (each.keywords.includes("creator")) lowerCreator(program, owner, each);
    owner.members = owner.members.flatMap((each) => (each.kind === "operation" ? split(program, owner, each) : each));
    lowerToString(program, owner);
  }
}

/** Today's setter also creates. */
function lowerCreator(program: Program, owner: Definition, creator: Member): void {
  const setter = findSpecial(program, owner, "setter", keyOf(program, creator));
  creator.keywords = creator.keywords.filter((word) => word !== "creator");
  if (setter === creator) return;
  if (!setter) creator.keywords.push("setter");
  else if (creator.name)
    program.report.noEquivalent(creator.span, `The setter also creates properties: ${creator.name} is only a method`);
  else
    program.drop(creator, owner.file, "notMigrated", "The creator is not needed: the setter also creates properties");
}

function split(program: Program, owner: Definition, operation: Member): Member[] {
  const { name, keywords } = operation;
  const isCaller = keywords.includes("legacycaller") || keywords.includes("caller");
  let specials = SPECIALS.filter((word) => keywords.includes(word));
  if (specials.length === 0 && !isCaller) {
    operation.keywords = keywords.filter((word) => word !== "omittable");
    return [operation];
  }
  if (specials.includes("deleter") && keyOf(program, operation) === "index") {
    program.report.noEquivalent(
      operation.span,
      `An indexed deleter has no equivalent${name && `: ${name} is only a method`}`,
    );
    specials = specials.filter((word) => word !== "deleter");
  }

  const isMethod = name !== "" && name !== "toString" && !keywords.includes("omittable");
  const method: Member = { ...copyMember(operation), keywords: [], name: name || CALLER };
  if (isCaller) add(method, "LegacyCaller", ...(isMethod ? [] : ["Only"]));
  const hasOptional = operation.arguments.some(({ optional, variadic }) => optional || variadic);
  if (isMethod && specials.length === 1 && !hasOptional && specials[0] !== "stringifier")
    method.keywords = specials.splice(0);
  const parts = [
    ...(isMethod || isCaller ? [method] : []),
    ...specials.map((special) => anonymous(operation, special)),
  ];
  if (parts[0]) parts[0].extent = operation.extent;
  else keepAsRemark(owner.file, operation.extent);
  return parts;
}

/** The special operation that calls the operation's implementation. */
export function anonymous(operation: Member, special: string): Member {
  const result = { ...copyMember(operation), name: "", keywords: [special] };
  if (operation.name && operation.name !== "toString") {
    result.attributes = result.attributes.filter(({ name }) => !ABOUT_THE_METHOD.has(name));
    add(result, "ImplementedAs", operation.name);
  }
  result.arguments = result.arguments.slice(0, special === "setter" ? 2 : 1);
  for (const each of result.arguments) {
    Object.assign(each, { optional: false, variadic: false, default: undefined });
    take(each, "Missing");
  }
  return result;
}

/** `toString` is a reserved name today. */
function lowerToString(program: Program, owner: Definition): void {
  const stringifier = ({ span }: Pick<Member, "span">) => ({
    keywords: ["stringifier"],
    type: keyword("DOMString", span),
  });
  const stringifies = take(owner, "Stringifies");
  if (stringifies) {
    const wanted = valueOf(stringifies);
    const source = program.membersOf(owner).find(({ kind, name }) => kind === "attribute" && name === wanted);
    if (source) source.keywords.push("stringifier");
    else owner.members.push(member("operation", stringifies.span, stringifier(stringifies)));
    if (wanted && !source)
      program.report.noEquivalent(
        stringifies.span,
        `${owner.name} declares no attribute ${wanted}: the implementation supplies toString`,
      );
  }
  const methods = owner.members.filter(
    ({ kind, name, keywords }) => kind === "operation" && name === "toString" && keywords.length === 0,
  );
  const hasStringifier =
    methods.length > 0 && program.membersOf(owner).some(({ keywords }) => keywords.includes("stringifier"));
  for (const each of methods) {
    if (hasStringifier) program.drop(each, owner.file, "notMigrated", "toString is not needed beside a stringifier");
    else if (each.arguments.every(({ optional }) => optional)) {
      if (each.arguments.length > 0)
        program.report.noEquivalent(each.span, "toString is a stringifier, which has no arguments");
      Object.assign(each, { name: "", arguments: [] }, stringifier(each));
    }
  }
}
