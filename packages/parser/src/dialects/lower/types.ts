import {
  add,
  type Argument,
  argumentsOf,
  copyType,
  type Declaration,
  definition,
  find,
  has,
  type Member,
  take,
  type Type,
  typesOf,
} from "../tree.js";
import { BUFFER_TYPES, olderTypes } from "../words.js";
import { groupBy, isDead, type Program } from "./program.js";

/** No IDL defines these, so even a migration of one file knows that they are not merely missing. */
export const engineTypes: readonly string[] =
  "Array Dictionary DOMObject IDBAny IDBKey JSValue ScheduledAction SerializedScriptValue TimeoutHandler VoidPtr custom".split(
    " ",
  );

const BUILT_IN =
  `AllowSharedBufferSource ArrayBufferView BufferSource CSSOMString DOMException Function QuotaExceededError
  VoidFunction WindowProxy`.split(/\s+/);

const isAny = ({ kind, name }: Type): boolean => kind === "keyword" && name === "any";
const isSequence = ({ kind, name }: Type): boolean => kind === "generic" && name === "sequence";

export function lowerTypes(program: Program): void {
  for (const owner of program.definitions) {
    for (const each of [owner, ...owner.members]) for (const type of typesOf(each)) lowerType(program, type);
  }
  for (const owner of program.definitions) {
    const overloads = groupBy(
      owner.members.filter((each) => !isDead(each)),
      ({ kind, name }) => `${kind} ${name}`,
    );
    const isLoose = program.dialect === "webkit" && owner.scope.length > 0;
    for (const each of owner.members) {
      if (each.kind === "attribute") each.type = frozen(program, each.type!);
      if (each.kind === "field") fitDictionaryDefault(program, each);
    }
    for (const each of [owner, ...owner.members]) {
      const isOverloaded = (overloads.get(`${each.kind} ${each.name}`)?.length ?? 0) > 1;
      if (isLoose && each.type && !has(each, "PutForwards") && !has(each, "SameObject"))
        loosen(program, each.type, true);
      for (const one of argumentsOf(each)) {
        if (isLoose || has(one, "Missing")) loosen(program, one.type, !isOverloaded);
        fitOptionalDictionary(program, one);
        if (isOverloaded && isAny(one.type) && isRivalled(one, each, overloads.get(`${each.kind} ${each.name}`)!))
          add(one, "AllowAny");
      }
    }
  }
}

/** A build has the model to say this. */
export function reportMissingTypes(program: Program): void {
  if (!program.report.migrating) return;
  const known = new Set(BUILT_IN);
  for (const each of program.definitions)
    for (const alias of find(each, "LegacyWindowAlias")?.value?.items ?? []) known.add(alias);
  const live = program.definitions
    .filter((each) => !isDead(each))
    .flatMap((each) => [each, ...each.members.filter((one) => !isDead(one))]);
  for (const { kind, name, span } of live.flatMap(typesOf)) {
    if (kind !== "reference" || known.has(name) || program.main(name)) continue;
    known.add(name);
    program.report.add(
      "warning",
      "unknown-type",
      span,
      `No input defines the type ${name}: if only the engine does, add \`typedef any ${name};\``,
    );
  }
}

/** Standard syntax cannot annotate a return type, or a promise's, except through a typedef. */
export function nameReturnedDates(program: Program): void {
  let name: string | undefined;
  for (const owner of program.definitions) {
    for (const each of [owner, ...owner.members]) {
      const promised = typesOf(each).flatMap((type) => (type.name === "Promise" ? type.parameters : []));
      const returned = each.kind === "operation" || each.kind === "callback" ? [each.type!] : [];
      for (const type of [...returned, ...promised].filter((one) => has(one, "LegacyDate"))) {
        if (!name) {
          name = program.freeName("DateValue");
          const date = { ...copyType(type), nullable: false };
          program.insert(definition("typedef", { name, span: type.span }, owner.file, { type: date }), "after", owner);
        }
        Object.assign(type, { kind: "reference", name, attributes: [] });
      }
    }
  }
}

function lowerType(program: Program, type: Type): void {
  const makeAny = () => Object.assign(type, { kind: "keyword", name: "any", parameters: [], attributes: [] });
  if (type.kind === "array") Object.assign(type, { kind: "generic", name: "sequence" });
  if (type.kind === "reference" && !program.main(type.name)) {
    const older = olderTypes.get(type.name);
    if (type.name === "Date") add(type, "LegacyDate");
    if (older) Object.assign(type, { kind: "keyword", name: older });
    else if (engineTypes.includes(type.name)) {
      program.report.add(
        "warning",
        "unknown-type",
        type.span,
        `Only the engine defines the type ${type.name}: its values pass unconverted`,
      );
      makeAny();
    }
  }
  if (type.kind === "union" && type.parameters.some((each) => isAny(each) || each.name === "Promise")) {
    program.report.noEquivalent(type.span, "A union cannot hold any or a promise: its values pass unconverted");
    makeAny();
  }
  if (type.kind === "generic" && type.name === "Promise" && type.nullable) {
    program.report.noEquivalent(type.span, "A promise cannot be nullable: null becomes a promise of null");
    type.nullable = false;
  }
  if (isAny(type)) type.nullable = false;
}

/** Whether another overload has a type of its own in the argument's place. */
function isRivalled(argument: Argument, operation: Declaration, overloads: readonly Member[]): boolean {
  const index = operation.arguments.indexOf(argument);
  return overloads.some((each) => each.arguments[index] && !isAny(each.arguments[index].type) && !has(each, "Custom"));
}

/** An attribute cannot be a sequence. */
function frozen(program: Program, type: Type): Type {
  const resolved = program.resolve(type);
  if (!isSequence(resolved) && !(resolved.kind === "union" && resolved.parameters.some(isSequence))) return type;
  const result = copyType(resolved);
  for (const each of isSequence(result) ? [result] : result.parameters.filter(isSequence)) each.name = "FrozenArray";
  return result;
}

/** Before it had `?` and `unrestricted`, WebKit took null for any object and NaN for any float. */
function loosen(program: Program, type: Type, allowNull: boolean): void {
  if (type.kind === "keyword" && /^(float|double)$/.test(type.name)) type.name = `unrestricted ${type.name}`;
  const isObject =
    /^(interface|callback-interface|callback)$/.test(program.kindOf(type) ?? "") ||
    has(type, "LegacyDate") ||
    BUFFER_TYPES.includes(type.name) ||
    type.name === "ArrayBufferView";
  if (allowNull && isObject && !program.resolve(type).nullable) type.nullable = true;
}

/** An optional dictionary always had a default; today it is written. */
function fitOptionalDictionary(program: Program, argument: Argument): void {
  if (!argument.optional || !takesDictionary(program, argument.type)) return;
  if (!argument.default || argument.default.kind === "null")
    argument.default = { kind: "dictionary", span: argument.span };
  take(argument, "Missing");
}

function fitDictionaryDefault(program: Program, field: Member): void {
  if (field.value?.kind === "null" && takesDictionary(program, field.type!))
    field.value = { kind: "dictionary", span: field.span };
}

/** One with a required member has no default: a missing one stays missing. */
function takesDictionary(program: Program, type: Type): boolean {
  const resolved = program.resolve(type);
  const members = resolved.kind === "union" ? resolved.parameters : [resolved];
  const found = members.find((each) => program.kindOf(each) === "dictionary");
  if (!found || [resolved, ...members].some(({ nullable }) => nullable)) return false;
  const dictionary = program.main(program.resolve(found).name)!;
  const fields = [dictionary, ...program.ancestors(dictionary)].flatMap((each) => program.membersOf(each));
  return !fields.some(({ keywords }) => keywords.includes("required"));
}
