// What a dialect assumes and standard IDL must be told.
import { add, type Attribute, type Definition, find, has, take } from "../tree.js";
import { groupBy, type Program } from "./program.js";

const EVERYWHERE: Attribute["value"] = { kind: "wildcard", isList: false, items: ["*"] };

export function spellOutDefaults(program: Program): void {
  if (program.dialect === "standard") return;
  spellOutExposure(program);
  const mixinsOf = groupBy(program.ofKind("includes"), ({ name }) => name);
  for (const each of program.ofKind("interface", "mixin", "namespace")) {
    const main = program.main(each.name);
    if (each.partial && main && has(main, "CheckSecurity")) add(each, "CheckSecurity");
    if (program.dialect !== "webkit") continue;
    defaultNullStrings(program, each);
    if (each.partial || each.kind !== "interface" || take(each, "DoNotCheckConstants")) continue;
    const mixins = (mixinsOf.get(each.name) ?? []).flatMap(({ parents }) => program.pieces(parents[0]!.name));
    const members = [...program.membersOf(each), ...mixins.flatMap((mixin) => mixin.members)];
    if (members.some(({ kind }) => kind === "constant")) add(each, "CheckConstants");
  }
}

function spellOutExposure(program: Program): void {
  const [primary] = program.ofKind("interface").filter((each) => take(each, "PrimaryGlobal"));
  const fallback = (primary && find(primary, "Global")?.value) ?? EVERYWHERE;
  const exposures = program.definitions.filter(needsExposure).map((each): [Definition, Attribute["value"]] => {
    const own = find(each, "Global")?.value?.items.slice(-1);
    if (own) return [each, { kind: "identifier", isList: false, items: own }];
    const inherited = program
      .ancestors(each)
      .map((ancestor) => find(ancestor, "Exposed"))
      .find(Boolean);
    return [each, inherited?.value ?? fallback];
  });
  for (const [each, value] of exposures) each.attributes.unshift({ name: "Exposed", span: each.span, value });
}

function needsExposure(each: Definition): boolean {
  if (each.partial || has(each, "Exposed")) return false;
  if (each.kind === "callback-interface") return each.members.some(({ kind }) => kind === "constant");
  return each.kind === "interface" || each.kind === "namespace";
}

function defaultNullStrings(program: Program, owner: Definition): void {
  const plain = owner.members.filter(
    (each) =>
      (each.kind === "attribute" || each.kind === "operation") &&
      program.isString(each.type!) &&
      !program.resolve(each.type!).nullable &&
      !has(each, "TreatReturnedNullStringAs"),
  );
  for (const each of owner.kind === "namespace" ? plain : plain.length > 0 ? [owner] : []) {
    add(each, "TreatReturnedNullStringAs", "EmptyString");
  }
}
