import {
  attributesWithoutEquivalent,
  dialectAttributes,
  engineAttributes,
  standardAttributes,
} from "../attribute-table.js";
import { type AttributePlace, ownAttributes } from "../../own-attributes.js";
import {
  argumentsOf,
  type Attribute,
  type Attributed,
  type Definition,
  type File,
  type Member,
  typesOf,
} from "../tree.js";
import { isName } from "./leftovers.js";
import { type Program, spell } from "./program.js";

const STANDARD = new Set(standardAttributes);
const OWN = new Map(ownAttributes.map((each) => [each.name, each]));
const IDLE = new Set([...Object.values(engineAttributes).flat(), ...dialectAttributes.flatMap(({ names }) => names)]);

/** Engines also write these where they only concern C++, or where nothing is checked or converted anyway. */
function isIdle(name: string, place = ""): boolean {
  if (name === "EnabledAtRuntime") return /^(dictionary|enum|callback|typedef)$/.test(place);
  return /^(ImplementedAs|DoNotCheckSecurity|Custom|Treat|CallWith|NotEnumerable)/.test(name);
}

function placeOf(node: Definition | Member): AttributePlace | undefined {
  if ("partial" in node && node.partial && node.kind !== "dictionary") return "partial";
  if (/iterable$|like$/.test(node.kind)) return "collection";
  return node.kind === "value" ? undefined : (node.kind as AttributePlace);
}

/** Leaves the standard's attributes and our own; removes the others, in silence only if they have no effect. */
export function checkAttributes(program: Program): void {
  const { report } = program;

  function keeps(attribute: Attribute, place: AttributePlace | undefined, file: File): boolean {
    const { name, span } = attribute;
    const own = OWN.get(name);
    if (place && (STANDARD.has(name) || own?.places.includes(place))) return true;
    if (attributesWithoutEquivalent.includes(name))
      report.noEquivalent(span, `[${name}] has no equivalent, and is ignored`);
    else if (own ? isIdle(name, place) : IDLE.has(name)) program.ignore(file, [attribute]);
    else if (own || STANDARD.has(name))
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
    const spans = program
      .ignoredIn(file)
      .map(({ span }) => span)
      .filter(({ source }) => source === file.source)
      .sort((a, b) => a.start - b.start);
    const names = new Set(spans.map(({ start, end }) => `[${file.source.text.slice(start, end)}]`));
    if (spans[0])
      report.notMigrated(spans[0], `Left out of this file, as they have no effect: ${[...names].join(", ")}`);
  }
}
