import { dialectAttributes, standardAttributes } from "../attribute-table.js";
import { attributesWithoutEquivalent, engineAttributes } from "../ignored-attributes.js";
import { type AttributePlace, ownAttributes } from "../../own-attributes.js";
import {
  argumentsOf,
  type Attribute,
  type Attributed,
  type Definition,
  type File,
  has,
  type Member,
  takeAll,
  typesOf,
} from "../tree.js";
import { isName } from "./leftovers.js";
import { groupBy, type Program, spell } from "./program.js";

const STANDARD = new Set(standardAttributes);
const OWN = new Map(ownAttributes.map((each) => [each.name, each]));
const LOWERED = new Set(dialectAttributes.flatMap(({ names }) => names));
const IDLE = new Set([
  ...Object.values(engineAttributes).flat(),
  ...dialectAttributes.flatMap(({ names, isImplied }) => (isImplied ? names : [])),
  // What these ask for is so wherever the lowering leaves them.
  "DoNotCheckConstants",
  "V8OnProto",
  // There they name only C++ classes.
  "ImplementedBy",
  "InterfaceName",
]);
const INSTEAD = new Map(
  attributesWithoutEquivalent.flatMap(({ names, instead }) => names.map((name) => [name, instead])),
);

/** Engines also write these where they only concern C++, or where nothing is checked or converted anyway. */
function isIdle(name: string, place = ""): boolean {
  if (name === "EnabledAtRuntime") return /^(dictionary|enum|callback|typedef)$/.test(place);
  if (name.startsWith("Custom")) return !/^(partial|mixin|namespace)$/.test(place);
  if (name === "NotEnumerable") return !/^(interface|namespace|collection)$/.test(place);
  return /^(ImplementedAs|DoNotCheckSecurity|Treat|CallWith)/.test(name);
}

function placeOf(node: Definition | Member): AttributePlace | undefined {
  if ("partial" in node && node.partial && node.kind !== "dictionary") return "partial";
  if (/iterable$|like$/.test(node.kind)) return "collection";
  return node.kind === "value" ? undefined : (node.kind as AttributePlace);
}

/** Leaves the standard's attributes and our own; removes the others, in silence only if they have no effect. */
export function checkAttributes(program: Program): void {
  const { report } = program;
  const dropped: Attribute[] = [];

  function keeps(attribute: Attribute, place: AttributePlace | undefined, file: File): boolean {
    const { name, span } = attribute;
    const own = OWN.get(name);
    if (place && (STANDARD.has(name) || own?.places.includes(place))) return true;
    if (INSTEAD.has(name)) dropped.push(attribute);
    else if (own ? isIdle(name, place) : IDLE.has(name)) program.ignore(file, [attribute]);
    else if (own || STANDARD.has(name) || LOWERED.has(name))
      report.add("warning", "extended-attribute-place", span, `[${name}] cannot stand here, and is ignored`);
    else {
      report.add(
        "warning",
        "unknown-extended-attribute",
        span,
        `[${name}] is not a known extended attribute, and has no effect`,
      );
      // It may mean something to the reader's other tools.
      return report.migrating && place !== undefined && isName(name);
    }
    return false;
  }

  function check(node: Attributed, place: AttributePlace | undefined, file: File): void {
    if (node.attributes.length === 0) return;
    // Beside a public name, a private one hides nothing.
    if (has(node, "PublicIdentifier")) program.ignore(file, takeAll(node, "PrivateIdentifier"));
    const seen = new Set<string>();
    node.attributes = node.attributes.filter((each) => {
      const isRepeat = !each.arguments && seen.has(spell(each));
      seen.add(spell(each));
      return !isRepeat && keeps(each, place, file);
    });
  }

  for (const file of program.files) {
    for (const module of file.modules) check(module, undefined, file);
    for (const declaration of file.definitions.flatMap((each) => [each, ...each.members])) {
      check(declaration, placeOf(declaration), file);
      for (const each of argumentsOf(declaration)) check(each, "argument", file);
      for (const each of typesOf(declaration)) check(each, "type", file);
    }
    reportDropped(program, dropped.splice(0));
    reportLeftOut(program, file, program.ignoredIn(file));
  }
}

/** Once a file for each name: an engine writes some of them on hundreds of members. */
function reportDropped({ report }: Program, dropped: readonly Attribute[]): void {
  for (const [name, uses] of groupBy(dropped, (each) => each.name)) {
    const count = new Set(uses.map(({ span }) => span.start)).size;
    const times = count > 1 ? ` ${count} times in this file` : "";
    report.noEquivalent(uses[0]!.span, `[${name}] has no equivalent, and is ignored${times}: ${INSTEAD.get(name)}`);
  }
}

function reportLeftOut(program: Program, { source, modules, raises }: File, ignored: readonly Attribute[]): void {
  const items = [
    ...ignored.map(({ span }) => ({ span, text: `[${span.source.text.slice(span.start, span.end)}]` })),
    ...modules.map(({ span }) => ({ span, text: "`module`" })),
    ...raises.map((span) => ({ span, text: "`raises`" })),
  ]
    .filter(({ span }) => span.source === source)
    .sort((a, b) => a.span.start - b.span.start);
  if (!items[0]) return;
  const texts = [...new Set(items.map(({ text }) => text))].join(", ");
  program.report.notMigrated(items[0].span, `Left out of this file, as they have no effect: ${texts}`);
}
