import { formatType } from "@webidlc/model";

/** A code span that no backtick or bar in the IDL's own strings can end. */
function code(text) {
  const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const padding = fence.length > 1 ? " " : "";
  return `${fence}${padding}${text.replaceAll("|", "\\|")}${padding}${fence}`;
}

const link = (name) => `[${name}](#${name.toLowerCase()})`;
const typeText = (type) => type.alias ?? formatType(type);

function valueText(value) {
  if (value.kind !== "primitive") return value.kind === "empty-sequence" ? "[]" : "{}";
  return typeof value.value === "string" ? JSON.stringify(value.value) : String(value.value);
}

function signature(name, { arguments: list }) {
  const texts = list.map((argument) => {
    const suffix = argument.optional && !argument.default ? "?" : "";
    const fallback = argument.default ? ` = ${valueText(argument.default)}` : "";
    return `${argument.variadic ? "..." : ""}${argument.name}${suffix}: ${typeText(argument.type)}${fallback}`;
  });
  return `${name}(${texts.join(", ")})`;
}

function table(rows) {
  if (rows.length === 0) return [];
  const lines = rows.map(([name, type, ...notes]) => [
    code(name),
    code(typeText(type)),
    notes.filter(Boolean).join(", "),
  ]);
  return [
    [["Member", "Type", "Notes"], ["---", "---", "---"], ...lines]
      .map((cells) => `| ${cells.join(" | ")} |`)
      .join("\n"),
  ];
}

function memberRows(definition) {
  const notes = ({ exposure, declaredIn }) => [
    exposure.secureContext && "secure contexts only",
    declaredIn !== definition.name && `from ${declaredIn}`,
  ];
  const callRows = (name, set) =>
    set.overloads.map((each) => [signature(name, each), each.returnType, set.static && "static", ...notes(each)]);
  const constructors = [definition.constructors ?? [], definition.factories ?? []].flat();
  return [
    ...constructors.flatMap((set) => callRows(`new ${set.name}`, set)),
    ...definition.constants.map((each) => [`${each.name} = ${each.value}`, each.type, "constant", ...notes(each)]),
    ...definition.attributes.map((each) => [
      each.name,
      each.type,
      each.static && "static",
      each.readonly && "read only",
      ...notes(each),
    ]),
    ...definition.operations.flatMap((set) => callRows(set.name, set)),
  ];
}

function fieldRows({ name, fields }) {
  return fields.map((field) => [
    field.name,
    field.type,
    field.required && "required",
    field.default && `default ${code(valueText(field.default))}`,
    field.declaredIn !== name && `from ${link(field.declaredIn)}`,
  ]);
}

function paragraphs(definition) {
  switch (definition.kind) {
    case "enum":
      return [`One of ${definition.values.map((value) => code(JSON.stringify(value))).join(", ")}.`];
    case "typedef":
      return [`A name for ${code(formatType(definition.type))}.`];
    case "callback":
      return [`A function: ${code(`${signature("", definition)}: ${typeText(definition.returnType)}`)}.`];
    case "dictionary":
      return table(fieldRows(definition));
    default:
      return table(memberRows(definition));
  }
}

/** One page of reference for the inputs' definitions. Like every back end, it is a pure function of the model. */
export function render(model) {
  const own = [...model.definitions.values()].filter(({ origin }) => origin === "input");
  const sections = own.flatMap((definition) => {
    const parent = model.definitions.get(definition.parent);
    const heritage = parent
      ? [`Inherits from ${parent.origin === "input" ? link(parent.name) : code(parent.name)}.`]
      : [];
    return [`## ${definition.name}`, ...heritage, ...paragraphs(definition)];
  });
  return `${sections.join("\n\n")}\n`;
}
