// Gives each extended attribute one name and one form, so that later passes need not know the others.
import { dialectAttributes } from "../attribute-table.js";
import {
  argumentsOf,
  type Attribute,
  attribute,
  type Attributed,
  type File,
  takeAll,
  typesOf,
  valueOf,
} from "../tree.js";
import type { Program } from "./program.js";

const CANONICAL = new Map(
  dialectAttributes.flatMap(({ names, becomes }) => names.map((name) => [name, becomes ?? names[0]!] as const)),
);

const BLINK_CUSTOM = new Map([
  ["Getter", "CustomGetter"],
  ["Setter", "CustomSetter"],
  ["LegacyCallAsFunction", "CustomCall"],
  ["ToV8", "CustomWrap"],
  ["Wrap", "CustomWrap"],
  ["PropertyGetter", "Custom"],
]);

/** The implementation lists and finds its names anyway, and wrappers need no tracing. */
const NEEDLESS_CUSTOM = /^(PropertyEnumerator|PropertyQuery|VisitDOMWrapper)$/;

/** The items of `A|B`, `A&B` and `(A, B)` alike. */
export const itemsOf = (from: Attribute): string[] =>
  (from.value?.items ?? []).flatMap((item) => item.split(/[|&]/)).map((item) => item.trim());

/** An empty result means that the attribute has no effect. */
type Respell = (from: Attribute, program: Program) => Attribute[];

const asList: Respell = (from) => [
  from.value?.kind === "string" ? attribute(from.name, from.span, ...itemsOf(from)) : from,
];

const callWith: Respell = (from) => {
  const items = itemsOf(from);
  const wanted = [
    ...(items.some((item) => !/Arguments$|^(CallStack|ThisValue|World|RuntimeFlags)$/.test(item)) ? ["Realm"] : []),
    ...(items.some((item) => item.endsWith("Arguments")) ? ["Arguments"] : []),
  ];
  return wanted.length > 0 ? [attribute(from.name, from.span, ...wanted)] : [];
};

function blinkCustom(item: string, { span }: Attribute, program: Program): Attribute[] {
  const name = BLINK_CUSTOM.get(item);
  if (name) return [attribute(name, span)];
  if (!NEEDLESS_CUSTOM.test(item))
    program.report.noEquivalent(span, `[Custom=${item}] has no equivalent, and is ignored`);
  return [];
}

function stringTreatment(from: Attribute, program: Program, meanings: Record<string, Attribute[]>): Attribute[] {
  const value = valueOf(from) ?? "Null";
  const key = value.replace(/String$/, "");
  if (Object.hasOwn(meanings, key)) return meanings[key]!;
  program.report.noEquivalent(from.span, `[${from.name}] has no value ${value}, and is ignored`);
  return [];
}

const RESPELL = new Map<string, Respell>(
  Object.entries({
    CallWith: callWith,
    ConstructorCallWith: callWith,
    Custom: (from, program) =>
      from.value ? itemsOf(from).flatMap((item) => blinkCustom(item, from, program)) : [from],
    JSCustomNamedGetterOnPrototype: ({ span }) => [attribute("CustomPrototype", span, "Get", "Put")],
    JSCustomDefineOwnPropertyOnPrototype: ({ span }) => [attribute("CustomPrototype", span, "Define")],
    // Blink names the C++ method that says when the cache is stale.
    CachedAttribute: ({ name, span }) => [{ name, span }],
    CEReactions: (from) => (valueOf(from) === "NotNeeded" ? [] : [attribute(from.name, from.span)]),
    CheckSecurity: (from) => [
      attribute(/^(ReturnValue|Node)$/.test(valueOf(from) ?? "") ? "CheckSecurityForNode" : from.name, from.span),
    ],
    DoNotCheckSecurity: (from) => [
      attribute(valueOf(from) === "Setter" ? "DoNotCheckSecurityOnSetter" : from.name, from.span),
    ],
    EnabledAtRuntime: (from, program) => {
      if (valueOf(from)?.includes("|"))
        program.report.noEquivalent(from.span, "A choice of switches has no equivalent: all must be on");
      return asList(from, program);
    },
    // Blink's [Exposed(Window Feature)] names a switch for each global.
    Exposed: (from, program) => {
      if (!from.arguments) return asList(from, program);
      program.report.noEquivalent(from.span, "A switch for one global has no equivalent: it counts as on");
      return [attribute(from.name, from.span, ...from.arguments.map(({ type }) => type.name))];
    },
    Global: asList,
    LegacyFactoryFunction: (from) => [{ ...from, arguments: from.arguments ?? [] }],
    TreatNullAs: (from, program) =>
      stringTreatment(from, program, {
        Null: [attribute(from.name, from.span, "NullString")],
        Empty: [attribute("LegacyNullToEmptyString", from.span)],
      }),
    TreatUndefinedAs: (from, program) =>
      stringTreatment(from, program, {
        Null: [attribute(from.name, from.span, "NullString")],
        Empty: [attribute(from.name, from.span, "EmptyString")],
        Missing: [],
      }),
    ConvertUndefinedOrNullToNullString: ({ span }) => [
      attribute("TreatNullAs", span, "NullString"),
      attribute("TreatUndefinedAs", span, "NullString"),
    ],
  } satisfies Record<string, Respell>),
);

function joinLists(node: Attributed, name: string): void {
  const lists = takeAll(node, name);
  if (lists[0]) node.attributes.push(attribute(name, lists[0].span, ...new Set(lists.flatMap(itemsOf))));
}

export function normalizeSpellings(program: Program): void {
  function normalize(node: Attributed, file: File): void {
    if (node.attributes.length === 0) return;
    node.attributes = node.attributes.flatMap((written) => {
      const renamed = { ...written, name: CANONICAL.get(written.name) ?? written.name };
      const result = RESPELL.get(renamed.name)?.(renamed, program) ?? [renamed];
      if (result.length === 0) program.ignore(file, [written]);
      return result;
    });
    joinLists(node, "CustomPrototype");
  }

  for (const owner of program.definitions) {
    for (const declaration of [owner, ...owner.members]) {
      for (const node of [declaration, ...argumentsOf(declaration)]) {
        // WebKit writes a member's attributes where the standard writes its type's.
        if (node.type) node.attributes = node.attributes.concat(node.type.attributes.splice(0));
        normalize(node, owner.file);
      }
      for (const type of typesOf(declaration)) normalize(type, owner.file);
    }
  }
}
