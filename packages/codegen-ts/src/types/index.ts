import type { Model } from "@webidlc/model";
import { block, type Code, spaced } from "../code/code.js";
import { withTypedSequences } from "../fast-paths/typed-sequences.js";
import type { GenerateOptions } from "../options.js";
import { implementationClasses } from "./implementation/classes.js";
import { implementationTypes } from "./implementation/declarations.js";
import { implementationsType } from "./implementation/install.js";
import { scriptTypes } from "./script/declarations.js";
import { globalProperties, interfaceTable } from "./script/globals.js";
import { Spelling } from "./spelling.js";

/** The types of `install`, which the entry exports. `api` is the specifier of the runtime's. */
function installTypes(model: Model, given: Model, { numericSequences }: GenerateOptions, api: string): Code {
  const script = new Spelling(model, { qualifier: "Script." });
  const implementations = implementationsType(new Spelling(given, { qualifier: "Impl.", numericSequences }));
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
    implementations,
  ]);
}

/** The modules of an output folder that hold only types, by their names. */
export function typeModules(model: Model, options: GenerateOptions, api: string): [name: string, code: Code][] {
  const given = withTypedSequences(model, options);
  const spell = new Spelling(given, { numericSequences: options.numericSequences });
  // A declaration file without this would export everything, and any file without an export would be no module.
  const end = ["", "export {};"];
  return [
    ["script", [scriptTypes(new Spelling(model)), end]],
    ["implementation", [implementationTypes(spell, implementationClasses(spell)), end]],
    ["install-types", installTypes(model, given, options, api)],
  ];
}
