import type { Model } from "@webidlc/model";
import { block, type Code, spaced } from "../code/code.js";
import { withTypedSequences } from "../fast-paths/typed-sequences.js";
import type { GenerateOptions } from "../options.js";
import { implementationClasses } from "./implementation/classes.js";
import { implementationTypes } from "./implementation/declarations.js";
import { implementationsType } from "./implementation/install.js";
import { NarrowestTypes } from "./implementation/narrowest.js";
import { OpenParameters } from "./implementation/open-parameters.js";
import { scriptTypes } from "./script/declarations.js";
import { globalProperties, interfaceTable } from "./script/globals.js";
import { float16Array, Spelling } from "./spelling.js";

/** The types of `install`, which the entry exports. `api` is the specifier of the runtime's. */
function installTypes(model: Model, api: string): Code {
  const script = new Spelling(model, { qualifier: "Script." });
  return spaced([
    [
      "// What `install` takes and gives.",
      `import type * as Api from ${api};`,
      'import type * as Impl from "./implementation.js";',
      'import type * as Script from "./script.js";',
      "",
      "export type { Impl, Script };",
    ],
    "export type InstallOptions = Api.InstallOptions<Implementations>;",
    [
      "/** One installation of these bindings on a global object of the type `Global`. */",
      "export type Realm<Global = Record<string, any>> = Api.Realm<Globals & Global, Interfaces>;",
    ],
    ["/** What `install` adds to a global object. */", block("export interface Globals {", globalProperties(script))],
    block("type Interfaces = {", interfaceTable(script), "};"),
    [
      "/** The classes and namespace objects that `install` takes. */",
      "export interface Implementations extends Impl.$Implementations {}",
    ],
  ]);
}

function implementationModule(spell: Spelling, { eventHandlers }: GenerateOptions): Code {
  const classes = implementationClasses(spell, eventHandlers);
  const narrowest = new NarrowestTypes(spell);
  const open = new OpenParameters(spell, 'import("./install-types.js").Realm', narrowest);
  return spaced([
    implementationTypes(spell, classes, open),
    implementationsType(classes, open),
    narrowest.declarations(),
    spell.hasFloat16 && `export type $Float16Array = ${float16Array};`,
  ]);
}

/** The modules of an output folder that hold only types, by their names. */
export function typeModules(model: Model, options: GenerateOptions, api: string): [name: string, code: Code][] {
  const script = new Spelling(model, options);
  const given = withTypedSequences(model, options);
  const implementation = given === model ? script : new Spelling(given, options);
  // A declaration file without this would export everything, and any file without an export would be no module.
  const end = ["", "export {};"];
  return [
    ["script", [scriptTypes(script), end]],
    ["implementation", [implementationModule(implementation, options), end]],
    ["install-types", installTypes(model, api)],
  ];
}
