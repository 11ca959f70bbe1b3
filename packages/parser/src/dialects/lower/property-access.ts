// WebKit's attributes for `o[i]`, `o.name` and `o()`, as special operations.
import {
  add,
  argument,
  type Attribute,
  attribute,
  conditionsOf,
  copyType,
  type Definition,
  has,
  keyword,
  type Member,
  member,
  take,
  takeAll,
  valueOf,
} from "../tree.js";
import { isDead, type Program } from "./program.js";
import { anonymous, CALLER, findSpecial, type Key } from "./special-operations.js";

const GETTERS = [
  { key: "index", plain: "IndexedGetter", custom: "CustomIndexedGetter", method: "item" },
  { key: "name", plain: "NamedGetter", custom: "CustomNamedGetter", method: "namedItem" },
] as const;

export function lowerPropertyAccess(program: Program): void {
  const owners = program.ofKind("interface");
  for (const owner of owners) addGetters(program, owner);
  for (const owner of owners) {
    addSetters(program, owner);
    addCaller(owner);
    for (const each of owner.members) if (each.kind === "legacyiterable") lowerLegacyIterable(program, owner, each);
  }
}

export function special(word: string, key: Key, { span }: Attribute): Member {
  const list = [argument(key, keyword(key === "index" ? "unsigned long" : "DOMString", span))];
  if (word === "setter") list.push(argument("value", keyword("any", span)));
  const type = keyword(word === "getter" ? "any" : "undefined", span);
  return member("operation", span, { keywords: [word], type, arguments: list });
}

function addGetters(program: Program, owner: Definition): void {
  for (const { key, plain, custom, method } of GETTERS) {
    const [byMethod, byHand] = [take(owner, plain), take(owner, custom)];
    const cause = byHand ?? byMethod;
    if (!cause) continue;
    if (byHand && key === "name") add(owner, "LegacyOverrideBuiltIns");
    const declared = findSpecial(program, owner, "getter", key);
    const getter = declared ?? special("getter", key, cause);
    if (!declared) owner.members.push(getter);
    if (byHand) add(getter, "Custom");
    if (byHand || declared) continue;
    const candidates = [owner, ...program.ancestors(owner)].flatMap((each) => program.membersOf(each));
    const source = candidates.find((each) => each.kind === "operation" && each.name === method);
    if (source && conditionsOf(source).length === 0) {
      getter.type = copyType(source.type!);
      getter.attributes = anonymous(source, "getter").attributes;
    }
    add(getter, "ImplementedAs", method);
  }
}

function addSetters(program: Program, owner: Definition): void {
  /** A setter or deleter needs a getter on the same interface. */
  function ensureGetter(key: Key): boolean {
    if (findSpecial(program, owner, "getter", key)) return true;
    const ancestors = program.ancestors(owner);
    const index = ancestors.findIndex((each) => findSpecial(program, each, "getter", key));
    if (index < 0) return false;
    const copy = anonymous(findSpecial(program, ancestors[index], "getter", key)!, "getter");
    const method = copy.attributes.filter(({ name }) => name === "ImplementedAs").map(valueOf)[0];
    const declares = (each: Definition): boolean =>
      program.membersOf(each).some(({ kind, name }) => kind === "operation" && name === method);
    // Where an operation is declared again, a copy would call another method than the getter that is inherited.
    const isRedeclared = declares(owner) || (declares(ancestors[index]) && ancestors.slice(index + 1).some(declares));
    if (!isRedeclared) owner.members.push(copy);
    return true;
  }
  function addCustom(word: string, key: Key, cause: Attribute): void {
    if (findSpecial(program, owner, word, key)) return;
    owner.members.push({ ...special(word, key, cause), attributes: [attribute("Custom", cause.span)] });
  }

  for (const cause of takeAll(owner, "CustomIndexedSetter")) {
    if (!ensureGetter("index")) addCustom("getter", "index", cause);
    addCustom("setter", "index", cause);
  }
  let hasNamedGetter = false;
  for (const cause of takeAll(owner, "CustomNamedSetter")) {
    hasNamedGetter = ensureGetter("name");
    if (hasNamedGetter) addCustom("setter", "name", cause);
    else add(owner, "CustomPut");
  }
  for (const cause of takeAll(owner, "CustomDeleteProperty")) {
    add(owner, "CustomDelete");
    if (hasNamedGetter || findSpecial(program, owner, "getter", "name")) addCustom("deleter", "name", cause);
  }
}

function addCaller(owner: Definition): void {
  const call = take(owner, "CustomCall");
  if (!call || owner.members.some((each) => has(each, "LegacyCaller") && !isDead(each))) return;
  const { span } = call;
  const attributes = [attribute("LegacyCaller", span, "Only"), attribute("Custom", span)];
  const list = [argument("values", keyword("any", span), { variadic: true })];
  owner.members.push(
    member("operation", span, { name: CALLER, type: keyword("any", span), arguments: list, attributes }),
  );
}

function lowerLegacyIterable(program: Program, owner: Definition, node: Member): void {
  const isIndexed = [owner, ...program.ancestors(owner)].some((each) => findSpecial(program, each, "getter", "index"));
  if (isIndexed)
    program.drop(
      node,
      owner.file,
      "notMigrated",
      "legacyiterable is not needed: an indexed getter gives Symbol.iterator",
    );
  else if (node.types!.length === 2) node.kind = "iterable";
  else program.drop(node, owner.file, "noEquivalent", "legacyiterable has no equivalent without an indexed getter");
}
