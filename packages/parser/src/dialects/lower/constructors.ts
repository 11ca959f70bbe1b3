import {
  add,
  argument,
  type Attribute,
  conditionsOf,
  copyType,
  type Definition,
  definition,
  find,
  has,
  keyword,
  type Member,
  member,
  take,
  takeAll,
  type,
  valueOf,
} from "../tree.js";
import type { Program } from "./program.js";

const KEPT_IN_DICTIONARY = /^(Conditional|If|Treat(Null|Undefined)As|Clamp|EnforceRange)$/;

/** Emscripten writes a constructor as C++ does. */
export const isNamedLikeOwner = (operation: Member, owner: Definition): boolean =>
  operation.kind === "operation" && operation.name === owner.name && operation.type?.name === "undefined";

const hasEventTemplate = (each: Definition): boolean => valueOf(find(each, "ConstructorTemplate")) === "Event";

export function lowerConstructors(program: Program): void {
  const interfaces = program.ofKind("interface");
  const events = interfaces.filter(hasEventTemplate);
  const initNames = new Map<string, string>();
  for (const { name } of events) if (!initNames.has(name)) initNames.set(name, program.freeName(`${name}Init`));
  for (const each of events) addEventConstructor(program, each, initNames);
  for (const each of interfaces) {
    for (const marked of each.members) take(marked, "InitializedByEventConstructor");
    lowerConstructorAttributes(program, each);
  }
}

function lowerConstructorAttributes(program: Program, owner: Definition): void {
  const toMember = ({ span, arguments: list = [] }: Attribute): Member =>
    member("constructor", span, { arguments: list });
  const template = take(owner, "ConstructorTemplate");
  const custom = takeAll(owner, "CustomConstructor");
  if (template && valueOf(template) !== "Event") custom.push(template);
  for (const each of owner.members) {
    if (program.dialect === "legacy" && isNamedLikeOwner(each, owner)) {
      Object.assign(each, { kind: "constructor", name: "", type: undefined });
    }
  }
  const declared = takeAll(owner, "Constructor").map(toMember);
  const hasAny = declared.length > 0 || owner.members.some(({ kind }) => kind === "constructor");
  // [JSCustomConstructor, V8CustomConstructor] is one constructor, written for two engines.
  const signatures = custom.filter((each, index) => each.arguments ?? (index === 0 && !hasAny));
  owner.members = [...declared, ...signatures.map(toMember), ...owner.members];

  const constructors = owner.members.filter(({ kind }) => kind === "constructor");
  const callWith = [...takeAll(owner, "ConstructorCallWith"), ...takeAll(owner, "CallWith")];
  const condition = take(owner, "ConstructorConditional");
  const length = take(owner, "ConstructorParameters");
  if (constructors.length === 0) program.ignore(owner.file, [...callWith, condition, length]);
  for (const each of constructors) {
    if (custom.length > 0) add(each, "Custom");
    if (callWith[0]) each.attributes.push({ ...callWith[0], name: "CallWith" });
    if (condition) each.attributes.push({ ...condition, name: "Conditional" });
    if (length) each.attributes.push({ ...length, name: "Length" });
  }
}

/** The dictionary inherits that of the nearest ancestor with a template, and has the marked attributes below it. */
function addEventConstructor(program: Program, event: Definition, initNames: ReadonlyMap<string, string>): void {
  const { span, file, scope } = event;
  const ancestors = program.ancestors(event);
  const base = ancestors.findIndex(hasEventTemplate);
  const chain = [event, ...(base < 0 ? ancestors : ancestors.slice(0, base))];
  const markedIn = (owner: Definition): Member[] =>
    program.membersOf(owner).filter((each) => each.kind === "attribute" && has(each, "InitializedByEventConstructor"));

  const taken = new Set(
    base < 0
      ? []
      : ancestors
          .slice(base)
          .flatMap(markedIn)
          .map(({ name }) => name),
  );
  const members: Member[] = [];
  for (const owner of chain.toReversed()) {
    for (const each of markedIn(owner).filter(({ name }) => !taken.has(name))) {
      taken.add(each.name);
      const attributes = each.attributes.filter(({ name }) => KEPT_IN_DICTIONARY.test(name));
      members.push(member("field", each.span, { name: each.name, type: copyType(each.type!), attributes }));
    }
  }

  const name = initNames.get(event.name)!;
  const parent = base < 0 ? guessParent(program, chain.at(-1)!) : initNames.get(ancestors[base]!.name);
  const parents = parent ? [{ name: parent, span }] : [];
  const dictionary = definition("dictionary", { name, span }, file, {
    parents,
    members,
    scope,
    attributes: conditionsOf(event),
  });
  program.insert(dictionary, "after", event);
  const init = argument("eventInitDict", type("reference", name, span), { optional: true });
  event.members.unshift(
    member("constructor", span, { arguments: [argument("type", keyword("DOMString", span)), init] }),
  );
}

/** Where the chain leaves the inputs, the dictionary that today's IDL would have. */
function guessParent(program: Program, { parents: [parent] }: Definition): string | undefined {
  if (!parent || program.main(parent.name)) return undefined;
  program.report.notMigrated(
    parent.span,
    `${parent.name} is not among the inputs: its dictionary is taken to be ${parent.name}Init`,
  );
  return `${parent.name}Init`;
}
