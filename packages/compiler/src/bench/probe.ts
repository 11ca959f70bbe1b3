import {
  buildModel,
  definitionOf,
  type Definition,
  type Interface,
  type Model,
  type Overload,
  type OverloadSet,
  parse,
  partsOf,
  type Type,
} from "@webidlc/model";
import type { SequenceSite } from "../profile/sequences.js";
import type { OverloadSite } from "../profile/sites.js";

export const probeName = "WebidlcBenchmarkProbe";

/** The probe with one plain method, which the real ones are copies of. */
function plainProbe(): Interface {
  const text = `[Exposed=*] interface ${probeName} { undefined run(any values); };`;
  return definitionOf(buildModel(parse([{ name: probeName, text }]).definitions).model!, "interface", probeName);
}

/** The definitions that converting the types needs. An interface keeps only its name, wherever it is defined. */
function definitionsFor(model: Model, types: readonly Type[], probe: Interface): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  const pending = new Set(types);
  const addSignature = ({ returnType, arguments: list }: Pick<Overload, "returnType" | "arguments">) =>
    [returnType, ...list.map(({ type }) => type)].forEach((type) => pending.add(type));
  // A Set's iteration takes in what is added on the way.
  for (const type of pending) {
    partsOf(model, type).forEach((part) => pending.add(part));
    if (type.kind === "interface") definitions.set(type.name, { ...probe, name: type.name, operations: [] });
    else if (type.kind === "dictionary") {
      definitions.set(type.name, { ...definitionOf(model, "dictionary", type.name), parent: undefined });
    } else if (type.kind === "enum") definitions.set(type.name, definitionOf(model, "enum", type.name));
    else if (type.kind === "callback") {
      const callback = definitionOf(model, "callback", type.name);
      definitions.set(type.name, callback);
      addSignature(callback);
    } else if (type.kind === "callback-interface") {
      const callback = definitionOf(model, "callback-interface", type.name);
      definitions.set(type.name, { ...callback, constants: [] });
      callback.operations.flatMap(({ overloads }) => overloads).forEach(addSignature);
    }
  }
  return definitions;
}

/**
 * A model in which one interface has a method for each thing to measure: `sequence0`, `overloads0` and so on. The
 * methods keep the real arguments and trees, and return nothing.
 */
export function probeModel(
  model: Model,
  sequences: readonly SequenceSite[],
  overloads: readonly OverloadSite[],
): Model {
  const probe = plainProbe();
  const types = overloads.flatMap(({ set }) => set.overloads.flatMap((each) => each.arguments.map(({ type }) => type)));
  const definitions = definitionsFor(model, types, probe);
  const [plainSet] = probe.operations;
  const [plain] = plainSet.overloads;
  const operations: OverloadSet[] = [
    ...sequences.map(({ element, frozen }, index) => {
      const type: Type = { kind: frozen ? "frozen-array" : "sequence", element };
      const overloads = [{ ...plain, arguments: [{ ...plain.arguments[0], type }] }];
      return { ...plainSet, name: `sequence${index}`, overloads };
    }),
    ...overloads.map(({ set }, index) => ({
      ...set,
      name: `overloads${index}`,
      static: false,
      overloads: set.overloads.map((original) => ({ ...plain, arguments: original.arguments })),
      meaning: { length: set.length },
    })),
  ];
  return { definitions: definitions.set(probeName, { ...probe, operations }) };
}

/** The micro-benchmarks of a probe's model, as a module beside its bindings. Each loop has a call site of its own. */
export function benchmarkSource(
  model: Model,
  sequences: readonly SequenceSite[],
  overloads: readonly OverloadSite[],
): string {
  const interfaces = [...model.definitions.values()].filter(({ kind }) => kind === "interface");
  const methods = [...sequences.map((_, i) => `sequence${i}`), ...overloads.map((_, i) => `overloads${i}`)];
  const overloadCase = ({ set }: OverloadSite, index: number) => {
    const longest = Math.max(...set.arities.map(({ min }) => min));
    const byLength = Array.from({ length: longest + 1 }, (_, length) => {
      const list = Array.from({ length }, (__, i) => `call[${i}]`).join(", ");
      return `case ${length}: probe.overloads${index}(${list}); break;`;
    });
    return `  {
    samples: [${sampleCalls(model, set)
      .map((call) => `() => [${call}]`)
      .join(", ")}],
    batch: (calls) => (count) => {
      for (let i = 0; i < count; i++) for (const call of calls) switch (call.length) { ${byLength.join(" ")} }
    },
  },`;
  };
  return `import { install } from "./index.js";
export { wasmStatus } from "./index.js";

const implementations = Object.fromEntries(${JSON.stringify(interfaces.map(({ name }) => name))}.map((name) => [name, class {}]));
export const kept = { value: undefined };
implementations.${probeName} = class {
${methods.map((name) => `  ${name}(value) { kept.value = value; }`).join("\n")}
};
const realm = install({}, { implementations });
const instance = (name) => realm.wrap(new implementations[name]());
const probe = instance("${probeName}");

export const sequences = [
${sequences.map((_, i) => `  (values) => (count) => { for (let i = 0; i < count; i++) probe.sequence${i}(values); },`).join("\n")}
];
export const overloads = [
${overloads.map(overloadCase).join("\n")}
];
`;
}

/** An argument list for each overload that a choice can lead to. */
function sampleCalls(model: Model, set: OverloadSet): string[] {
  return set.arities.flatMap((arity) => {
    if (arity.kind !== "choice") return [];
    return Array.from(new Set(arity.branches.map(({ outcome }) => outcome)), (outcome) => {
      const list = set.overloads[outcome].arguments;
      return Array.from({ length: arity.min }, (_, i) => sample(model, (list[i] ?? list.at(-1)).type, 0)).join(", ");
    });
  });
}

/** An expression for a cheap value of the type, so that the choice is as large a part of the call as it can be. */
function sample(model: Model, type: Type, depth: number): string {
  switch (type.kind) {
    case "undefined":
      return "undefined";
    case "boolean":
      return "true";
    case "bigint":
      return "1n";
    case "symbol":
      return "Symbol.iterator";
    case "any":
    case "integer":
    case "float":
    case "promise":
      return "1";
    case "string":
      return '"text"';
    case "enum":
      return JSON.stringify(definitionOf(model, "enum", type.name).values[0]);
    case "buffer":
      return type.name === "DataView" ? "new DataView(new ArrayBuffer(8))" : `new ${type.name}(8)`;
    case "interface":
      return `instance(${JSON.stringify(type.name)})`;
    case "callback":
    case "callback-interface":
      return "() => {}";
    case "dictionary": {
      const required =
        depth < 4 ? definitionOf(model, "dictionary", type.name).fields.filter((field) => field.required) : [];
      return `{ ${required.map((field) => `${JSON.stringify(field.name)}: ${sample(model, field.type, depth + 1)}`).join(", ")} }`;
    }
    case "object":
    case "record":
      return "{}";
    case "nullable":
      return sample(model, type.inner, depth);
    case "union":
      return sample(model, type.members[0], depth);
    default:
      return "[]";
  }
}
