import type { Source } from "../../syntax.js";
import { flagsFrom } from "../expression.js";
import { readFile } from "../read/definitions.js";
import type { Report } from "../report.js";
import { argumentsOf, type File } from "../tree.js";
import { checkAttributes } from "./check-attributes.js";
import { isNamedLikeOwner, lowerConstructors } from "./constructors.js";
import { spellOutDefaults } from "./defaults.js";
import { lowerGlobals } from "./globals.js";
import { lowerImplements } from "./implements.js";
import { lowerKinds } from "./kinds.js";
import { dropWhatDoesNotFit } from "./leftovers.js";
import { lowerLenientCallbacks } from "./lenient-callbacks.js";
import { spellOutImplementedOn } from "./links.js";
import { lowerMembers } from "./members.js";
import { lowerModuleAttributes } from "./module-attributes.js";
import { dropRepeats, flattenModules } from "./modules.js";
import { type Dialect, Program } from "./program.js";
import { lowerPropertyAccess } from "./property-access.js";
import { lowerSerializers } from "./serializers.js";
import { lowerSpecialAttributes } from "./special-attributes.js";
import { lowerSpecialOperations } from "./special-operations.js";
import { normalizeSpellings } from "./spellings.js";
import { lowerTypes, nameReturnedDates, reportMissingTypes } from "./types.js";

export interface DialectOptions {
  readonly dialect: Dialect;
  readonly define?: readonly string[];
}

function isEmscripten({ definitions }: File): boolean {
  return definitions.some(
    (owner) =>
      owner.members.some((each) => isNamedLikeOwner(each, owner)) ||
      [owner, ...owner.members, ...owner.members.flatMap(argumentsOf)].some(({ attributes }) =>
        attributes.some(({ name }) => /^(Ref|Value|Const|NoDelete|BindTo)$/.test(name)),
      ),
  );
}

/** A build and a migration take the same steps, which is why migrated IDL behaves as the original does. */
export function readAndLower(
  sources: readonly Source[],
  { dialect, define }: DialectOptions,
  report: Report,
): readonly File[] {
  const flags = flagsFrom(define);
  const files = sources.map((source) => readFile(source, flags, report));
  const emscriptenFiles = new Set(dialect === "legacy" ? files.filter(isEmscripten) : []);
  const program = new Program(files, dialect, report);
  const passes = [
    spellOutImplementedOn,
    flattenModules,
    lowerModuleAttributes,
    dropRepeats,
    normalizeSpellings,
    lowerKinds,
    lowerConstructors,
    lowerSpecialAttributes,
    lowerLenientCallbacks,
    lowerMembers,
    lowerSerializers,
    lowerSpecialOperations,
    lowerPropertyAccess,
    lowerGlobals,
    lowerTypes,
    nameReturnedDates,
    () => lowerImplements(program, emscriptenFiles),
    spellOutDefaults,
    dropWhatDoesNotFit,
    checkAttributes,
    reportMissingTypes,
  ];
  for (const pass of passes) {
    program.refresh();
    pass(program);
  }
  return files;
}
