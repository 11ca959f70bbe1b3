import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { buildModel, formatType } from "@webidlc/model";
import { parse } from "@webidlc/parser";

export function definitionsOf(text, name = "test.webidl") {
  const { definitions, problems } = parse([{ name, text }]);
  if (problems.length > 0) throw new Error(`The test's IDL does not parse: ${problems[0].message}`);
  return definitions;
}

/** As `buildModel`, but the inputs and the reference are text. */
export function build(text, { reference, ...options } = {}) {
  return buildModel(definitionsOf(text), {
    ...options,
    reference: reference && definitionsOf(reference, "other.webidl"),
  });
}

/** The model's definitions by name. */
export function modelOf(text, options) {
  const { model, problems } = build(text, options);
  if (!model) throw new Error(problems.map(({ message }) => message).join("\n"));
  return Object.fromEntries(model.definitions);
}

/** Most of the tests' interfaces go without [Exposed], to stay short. */
export function problemsOf(text, options) {
  return build(text, { ...options, rules: { "missing-exposed": "off", ...options?.rules } }).problems;
}

export const codesOf = (text, options) => problemsOf(text, options).map(({ code }) => code);
export const namesOf = (items) => items.map(({ name }) => name);
export const textAt = ({ source, start, end }) => source.text.slice(start, end);

/** Branches as `test → outcome`, where a union's outcome is shown as its member type. */
export function describeBranches(branches, members) {
  return branches.map(({ test, outcome }) => {
    const target = members && typeof outcome === "number" ? formatType(members[outcome]) : outcome;
    return `${test.name ?? test.kind} → ${target}`;
  });
}

/** The names that the model mentions but does not define as what they are used for. */
export function danglingNames({ definitions }) {
  const dangling = [];
  const seen = new Set(definitions.values());
  for (const node of seen) {
    const isNamedType = ["interface", "callback-interface", "callback", "dictionary", "enum"].includes(node.kind);
    if (isNamedType && definitions.get(node.name)?.kind !== node.kind) dangling.push(node.name);
    if (node.alias && definitions.get(node.alias)?.kind !== "typedef") dangling.push(node.alias);
    if (node.parent && definitions.get(node.parent)?.kind !== node.kind) dangling.push(node.parent);
    for (const [key, value] of Object.entries(node)) {
      if (typeof value === "object" && value !== null && key !== "span" && key !== "extendedAttributes")
        seen.add(value);
    }
  }
  return dangling;
}

export function platformSources() {
  const folder = dirname(createRequire(import.meta.url).resolve("@webref/idl/package.json"));
  const names = readdirSync(folder).filter((name) => name.endsWith(".idl"));
  return names.map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
}
