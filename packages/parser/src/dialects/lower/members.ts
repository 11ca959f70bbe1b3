// What a member's and its arguments' extended attributes say about that member alone.
import {
  add,
  type Argument,
  attribute,
  type Attributed,
  conditionsOf,
  type Definition,
  find,
  has,
  type Member,
  take,
  takeAll,
  type Type,
  valueOf,
} from "../tree.js";
import { groupBy, isDead, type Program } from "./program.js";
import { itemsOf } from "./spellings.js";

const STRING_ANNOTATIONS = ["TreatNullAs", "TreatUndefinedAs", "LegacyNullToEmptyString"];
const INPUT_ANNOTATIONS = [...STRING_ANNOTATIONS, "Clamp", "EnforceRange"];
const ANNOTATIONS = [...INPUT_ANNOTATIONS, "AllowShared", "AllowResizable", "LegacyDate"];

export function lowerMembers(program: Program): void {
  for (const owner of program.definitions) {
    const ignore = (node: Attributed, names: readonly string[]): void =>
      program.ignore(
        owner.file,
        names.flatMap((name) => takeAll(node, name)),
      );
    lowerSecurity(program, owner);
    if (owner.kind !== "callback") ignore(owner, ["LegacyTreatNonObjectAsNull"]);
    for (const each of owner.members) {
      lowerSecurity(program, each);
      if (each.kind === "operation") lowerOperation(each);
      ignore(each, ["LegacyTreatNonObjectAsNull", ...(each.kind === "attribute" ? lowerAttribute(each) : ["Reflect"])]);
    }
    shareSwitches(program, owner);
    for (const each of [owner, ...owner.members]) {
      for (const list of [each, ...each.attributes]) if (list.arguments) lowerArguments(program, owner, list.arguments);
      if (each.type) annotateType(program, owner, each, each.type);
    }
  }
}

/** A switch decides whether a method exists, so it cannot hide one overload beside another that is always there. */
function shareSwitches(program: Program, owner: Definition): void {
  const callable = owner.members.filter(
    (each) => (each.kind === "constructor" || (each.kind === "operation" && each.name)) && !isDead(each),
  );
  for (const overloads of groupBy(
    callable,
    ({ name, keywords }) => `${keywords.includes("static")} ${name}`,
  ).values()) {
    if (!overloads.some((each) => !has(each, "EnabledAtRuntime") && conditionsOf(each).length === 0)) continue;
    for (const { span } of overloads.flatMap((each) => takeAll(each, "EnabledAtRuntime"))) {
      program.report.noEquivalent(span, "A switch on one overload has no equivalent: it counts as on");
    }
  }
}

/** A check of the result lets any primitive through, so a name that stands for one must not count. */
function namesObject(program: Program, type: Type): boolean {
  const isObject = (program.keywordOf(type) ?? "object") === "object" && !program.isString(type);
  return program.resolve(type).kind === "reference" && isObject && program.kindOf(type) !== "enum";
}

function lowerSecurity(program: Program, node: Definition | Member): void {
  if (take(node, "CheckAccessToFrame")) {
    add(node, node.type && namesObject(program, node.type) ? "CheckSecurityForNode" : "CheckSecurity");
  }
  for (const exemption of takeAll(node, "CrossOrigin")) {
    if (node.kind !== "attribute") add(node, "DoNotCheckSecurity");
    else for (const side of exemption.value ? itemsOf(exemption) : ["Getter"]) add(node, `DoNotCheckSecurityOn${side}`);
  }
}

/** Gives the names of the extended attributes that have no effect on this one. */
function lowerAttribute(node: Member): string[] {
  const isReplaceable = has(node, "Replaceable");
  if ((take(node, "V8ReadOnly") || isReplaceable) && !node.keywords.includes("readonly"))
    node.keywords.push("readonly");
  const isOnPrototype = has(node, "V8OnProto");
  if (isReplaceable && take(node, "V8OnProto")) add(node, "Deletable");
  const reflect = find(node, "Reflect");
  if (reflect?.value) {
    const written = valueOf(reflect)!;
    const name = reflect.value.kind === "identifier" ? written.replaceAll("_", "-") : written.split("::").at(-1)!;
    reflect.value = { kind: "string", isList: false, items: [name] };
  }
  return [
    ...(isOnPrototype && !isReplaceable ? ["Deletable"] : []),
    ...(node.keywords.includes("readonly") ? ["CustomSetter", ...INPUT_ANNOTATIONS] : []),
    // Plain reflection would give wrong values; the implementation's own property can give the right ones.
    ...(!reflect || has(node, "ReflectOnly") || has(node, "Custom") ? ["Reflect", "URL"] : []),
  ];
}

function lowerOperation(node: Member): void {
  if (take(node, "V8ReadOnly")) add(node, "LegacyUnforgeable");
  // On an operation, the older drafts meant them for all its arguments.
  const shared = STRING_ANNOTATIONS.flatMap((name) => takeAll(node, name));
  for (const each of node.arguments) each.attributes.push(...shared);
}

function lowerArguments(program: Program, owner: Definition, list: readonly Argument[]): void {
  let earlier: { missing?: string } | undefined;
  for (const each of list) {
    const markers = [...takeAll(each, "Optional"), ...takeAll(each, "Default")];
    const mode = markers.map(valueOf).join();
    const missing = /NullString/.test(mode) ? "Null" : /Undefined|DefaultValue/.test(mode) ? "Undefined" : undefined;
    if (take(each, "Variadic")) each.variadic = true;
    // WebKit counts the required arguments up to the first optional one.
    const treatment = markers.length > 0 ? { missing } : each.optional ? undefined : earlier;
    if (markers.some(({ name }) => name === "Optional")) earlier = { missing: missing && "Undefined" };
    each.optional = (each.optional || treatment !== undefined || each.default !== undefined) && !each.variadic;
    annotateType(program, owner, each, each.type);
    const absent = treatment?.missing ?? (has(each.type, "TreatUndefinedAs") ? "Undefined" : undefined);
    if (absent && each.optional && !each.default && !has(each, "Missing"))
      each.attributes.push(attribute("Missing", each.span, absent));
  }
}

/** Today these attributes belong to the type. */
function annotateType(program: Program, owner: Definition, node: Attributed, type: Type): void {
  if (node.attributes.length === 0) return;
  const isMissing = type.kind === "reference" && !program.main(type.name) && !program.keywordOf(type);
  const mayBeString = program.isString(type) || (program.report.migrating && isMissing);
  for (const annotation of ANNOTATIONS.flatMap((name) => take(node, name) ?? [])) {
    const saysNothing =
      STRING_ANNOTATIONS.includes(annotation.name) &&
      (!mayBeString || (program.resolve(type).nullable && valueOf(annotation) === "NullString"));
    if (saysNothing) program.ignore(owner.file, [annotation]);
    else if (annotation.name === "TreatUndefinedAs" && program.resolve(type).nullable)
      program.report.noEquivalent(
        annotation.span,
        "[TreatUndefinedAs] is ignored: for a nullable type, undefined is null",
      );
    else type.attributes.push(annotation);
  }
}
