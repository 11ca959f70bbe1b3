// What an interface asks of an implementation beyond its attributes and operations: mostly the `$` members.
import type { Collection, CustomStep, Interface, PrototypeStep, SpecialOperations } from "@webidlc/model";
import { implementedAs } from "../../bindings/owner.js";
import { lengthAttribute, specialMethod } from "../../native/protocol.js";
import type { Spelling } from "../spelling.js";
import { callsOf, parameter } from "./calls.js";
import { method, type Requirement } from "./requirement.js";

const key = parameter("key", "string");

const customSteps: Readonly<Record<CustomStep | "define" | "wrap", Requirement>> = {
  get: { name: "$get", calls: [[key]], type: "unknown" },
  put: { name: "$put", calls: [[key, parameter("value", "unknown")]], type: "boolean" },
  delete: { name: "$delete", calls: [[key]], type: "boolean | undefined" },
  define: {
    name: "$define",
    calls: [[key, parameter("descriptor", "globalThis.PropertyDescriptor")]],
    type: "boolean | undefined",
  },
  enumerate: { name: "$ownKeys", calls: [[]], type: "readonly string[]" },
  wrap: { name: "$wrap", calls: [[parameter("realm", "realm")]], type: "object | undefined" },
};

const prototypeHooks: Readonly<Record<PrototypeStep, string>> = {
  get: "$prototypeGet",
  put: "$prototypePut",
  define: "$prototypeDefine",
};

function hooks(spell: Spelling, { name, meaning }: Interface): Requirement[] {
  const requirements: Requirement[] = meaning.customSteps.map((step) => customSteps[step]);
  if (meaning.customDefine) requirements.push(customSteps.define);
  if (meaning.customWrap) requirements.push(customSteps.wrap);
  for (const step of meaning.prototypeSteps)
    requirements.push({ ...customSteps[step], name: prototypeHooks[step], static: true });
  if (meaning.customUnwrap) {
    const calls = [[parameter("value", "unknown"), parameter("realm", "realm")]];
    requirements.push({ name: "$unwrap", calls, type: `${spell.names.of(name)} | undefined`, static: true });
  }
  return requirements.map((each) => ({ ...each, optional: true }));
}

function collection(spell: Spelling, declaration: Collection): Requirement[] {
  const { kind, supplement, documentation } = declaration;
  const isKeyed = declaration.key !== undefined;
  const types = [declaration.key ?? [], declaration.value]
    .flat()
    .map((type) => spell.type(type, "result"))
    .join(", ");
  const item = isKeyed ? `readonly [${types}]` : types;
  if (kind === "iterable") {
    const calls = [[parameter("index", "number")]];
    return isKeyed ? [{ supplement, documentation, name: "$pairAt", calls, type: `${item} | undefined` }] : [];
  }
  if (kind === "async_iterable") {
    const type = `${spell.names.global("AsyncIterator")}<${item}>`;
    return [{ supplement, documentation, name: "$iterate", calls: callsOf([declaration]), type }];
  }
  const backing = spell.names.global((declaration.readonly ? "Readonly" : "") + (isKeyed ? "Map" : "Set"));
  return [{ supplement, documentation, name: isKeyed ? "$map" : "$set", type: `${backing}<${types}>` }];
}

function specialOperations(spell: Spelling, { special }: Interface, chain: readonly Interface[]): Requirement[] {
  const requirements: Requirement[] = [];
  for (const kind of Object.keys(special) as (keyof SpecialOperations)[]) {
    const operation = special[kind];
    if (operation === undefined || operation.name !== undefined) continue;
    const declared = method(spell, specialMethod(kind, operation), [operation]);
    const type = kind === "namedDeleter" ? "boolean | void" : "void";
    requirements.push(kind.endsWith("Getter") ? declared : { ...declared, type, source: undefined });
  }
  if (special.indexedGetter && lengthAttribute(chain) === undefined) {
    // A foreign ancestor may have a `length` that this build cannot see.
    const optional = chain.some(({ origin }) => origin !== "input");
    requirements.push({ name: "$length", type: "number", optional, advised: true });
  }
  if (special.namedGetter) {
    const { supplement, name } = special.namedGetter;
    // A getter that an older dialect lowered can do without, and support the names that it finds.
    const optional = name === undefined && special.namedGetter.meaning.implementedAs !== undefined;
    requirements.push(
      { supplement, name: "$names", calls: [[]], type: `${spell.names.global("Iterable")}<string>`, optional },
      { supplement, name: "$hasName", calls: [[parameter("name", "string")]], type: "boolean", optional: true },
    );
  }
  return requirements;
}

/** `chain` is the interface's lineage. */
export function protocolRequirements(
  spell: Spelling,
  definition: Interface,
  chain: readonly Interface[],
): Requirement[] {
  const { stringifier, collections, factories } = definition;
  const requirements = [
    ...specialOperations(spell, definition, chain),
    ...collections.flatMap((declaration) => collection(spell, declaration)),
  ];
  if (stringifier !== undefined && stringifier.attribute === undefined && stringifier.operation === undefined) {
    const { supplement, documentation } = stringifier;
    requirements.push({
      supplement,
      documentation,
      name: implementedAs(stringifier, "toString"),
      calls: [[]],
      type: "string",
    });
  }
  for (const { name, overloads } of factories) {
    const type = spell.names.of(definition.name);
    requirements.push({ name: `$${name}`, calls: callsOf(overloads), type, static: true });
  }
  requirements.push(...hooks(spell, definition));
  if (chain[1] !== undefined && chain[1].origin !== "input") {
    const parent = { kind: "interface", name: chain[1].name } as const;
    const type = spell.isHostType(parent) ? spell.type(parent, "given") : "object";
    requirements.push(
      { name: "$hostArguments", type: "readonly unknown[]", optional: true },
      { name: "$hostObject", calls: [[parameter("realm", "realm")]], type, optional: true },
    );
  }
  return requirements;
}
