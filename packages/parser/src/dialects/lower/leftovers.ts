// The last word on whatever the other passes left: only what standard syntax can say gets past here.
import { keepAsRemark } from "../report.js";
import { argumentsOf, type Definition, isIdentifier, keyword, type Member, type Type, typesOf } from "../tree.js";
import { isStatement, type Program } from "./program.js";

export const isName = (name: string): boolean => isIdentifier(name) && name !== "constructor" && name !== "toString";

const referencesOf = (node: Definition | Member): Type[] => typesOf(node).filter(({ kind }) => kind === "reference");

const KEYWORDS: Record<string, RegExp> = {
  constructor: /^$/,
  attribute: /^((static|stringifier|inherit) )?(readonly )?$/,
  operation: /^((static|stringifier|getter|setter|deleter) )?$/,
  maplike: /^(readonly )?$/,
  setlike: /^(readonly )?$/,
  field: /^(required )?$/,
};

function fits(owner: Definition, { kind, keywords }: Member): boolean {
  const words = keywords.join();
  switch (owner.kind) {
    case "mixin":
      return /^(constant|attribute|operation)$/.test(kind) && !/static|inherit|etter|deleter/.test(words);
    case "namespace":
      return (
        kind === "constant" || (kind === "operation" && words === "") || (kind === "attribute" && words === "readonly")
      );
    case "callback-interface":
      return kind === "constant" || (kind === "operation" && words === "");
    case "dictionary":
      return kind === "field";
    default:
      return kind !== "serializer" && kind !== "legacyiterable";
  }
}

export function dropWhatDoesNotFit(program: Program): void {
  for (const owner of program.definitions) {
    const badName = [owner, ...owner.parents, ...referencesOf(owner)].find(({ name }) => !isName(name));
    if (badName)
      program.drop(
        owner,
        owner.file,
        "noEquivalent",
        `${owner.name} is left out: ${badName.name} is not a valid name today`,
      );
    const canInherit = /^(interface|dictionary)$/.test(owner.kind) && !owner.partial;
    for (const parent of owner.parents.splice(canInherit || isStatement(owner) ? 1 : 0)) {
      program.report.noEquivalent(parent.span, `${owner.name} cannot inherit from ${parent.name}`);
    }
    if (!/^(interface|mixin|namespace|dictionary)$/.test(owner.kind)) owner.partial = false;
    for (const each of owner.kind === "enum" ? [] : owner.members) fitMember(program, owner, each);
    for (const each of [owner, ...owner.members].flatMap(argumentsOf)) {
      if (!isIdentifier(each.name) || each.name === "toString") each.name = `argument${each.name}`;
      if (each.variadic) each.default = undefined;
    }
  }
}

function fitMember(program: Program, owner: Definition, node: Member): void {
  const drop = (reason: string): void =>
    program.drop(node, owner.file, "noEquivalent", `${node.name || `This ${node.kind}`} is left out: ${reason}`);
  if (node.kind === "constant") fitConstant(program, owner, node);
  // A namespace's members are static without saying so.
  const words = new Set(node.keywords.filter((word) => word !== "static" || owner.kind !== "namespace"));
  if (words.has("readonly")) words.delete("inherit");
  node.keywords = [...words].sort((a, b) => Number(a === "readonly") - Number(b === "readonly"));
  const badName = [...(node.name ? [node] : []), ...referencesOf(node)].find(({ name }) => !isName(name));
  if (badName) drop(`${badName.name} is not a valid name today`);
  else if (!(KEYWORDS[node.kind] ?? /^$/).test(node.keywords.map((word) => `${word} `).join("")))
    drop(`it cannot be ${node.keywords.join(" ")}`);
  else if (!fits(owner, node)) drop(`a ${owner.kind.replace("-", " ")} cannot have such a member`);
  else if (node.kind === "operation" && !node.name && (node.keywords[0] ?? "static") === "static")
    drop("it has no name");
  if (node.keywords[0] === "required" && node.value) {
    program.report.notMigrated(node.span, `${node.name} is required, so its default is never used`);
    node.value = undefined;
  }
}

function fitConstant(program: Program, owner: Definition, constant: Member): void {
  const [type, value] = [constant.type!, constant.value!];
  const isPrimitive =
    type.kind === "reference" ||
    (type.kind === "keyword" && /short|long|float|double|boolean|byte|octet|bigint/.test(type.name));
  type.nullable = false;
  if (isPrimitive && /^(boolean|integer|decimal)$/.test(value.kind)) return;
  // The model takes string constants from a dialect, but standard syntax cannot write them.
  if (value.kind === "string" && !program.report.migrating) return;
  const message = `A constant must be a number or a boolean: ${constant.name} is a static attribute, which the implementation supplies`;
  program.report.noEquivalent(constant.span, message);
  keepAsRemark(owner.file, constant.extent);
  Object.assign(constant, { kind: "attribute", keywords: ["static", "readonly"], value: undefined });
  if (value.kind === "null") constant.type = keyword("any", type.span);
}
