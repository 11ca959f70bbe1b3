import { mkdir, writeFile } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { type Finding, formatFinding, isError, plain, planFastPaths } from "@webidlc/compiler/internal";
import { generateForWebidl2js, type HookContext } from "./generator/index.js";
import { modelOf } from "./model.js";
import { readSources, type SourcePaths } from "./sources.js";

export type { HookContext };

export interface TransformerOptions {
  /** What follows a definition's name in the name of its implementation's file. */
  readonly implSuffix?: string;
  /** Leaves out partials and `includes` statements whose target no source defines. */
  readonly suppressErrors?: boolean;
  readonly processCEReactions?: (this: HookContext, code: string) => string;
  readonly processHTMLConstructor?: (this: HookContext, code: string) => string;
  /** `idl` is webidl2's node for the attribute. */
  readonly processReflect?: (this: HookContext, idl: any, implName: string) => { get: string; set: string };
  /** Gives methods and accessors the target realm's `Function.prototype`, as the standard asks. Each realm then costs more. */
  readonly realmFunctions?: boolean;
  /** With `false`, results and the engine's errors are of the realm that loaded the bindings, as with webidl2js. */
  readonly realmResults?: boolean;
  /** Whether an implementation is required on first use. The default is `true` for 32 interfaces or more. */
  readonly lazyRequire?: boolean;
  /** Writes only syntax that browserify 17 parses, which is slower. */
  readonly browserify?: boolean;
  /** As for `webidlc build`. */
  readonly backend?: "auto" | "ts" | "wasm";
  /** A parsed profile from `webidlc bench`. */
  readonly profile?: object;
}

function refuseErrors(findings: readonly Finding[]): void {
  const errors = findings.filter(isError);
  if (errors.length > 0) throw new Error(errors.map((error) => formatFinding(error, plain)).join("\n\n"));
}

function specifier(from: string, to: string): string {
  const path = relative(from, to).replaceAll("\\", "/");
  return path.startsWith("../") || isAbsolute(path) ? path : `./${path}`;
}

export class Transformer {
  readonly #options: TransformerOptions;
  readonly #sources: SourcePaths[] = [];

  constructor(options: TransformerOptions = {}) {
    this.#options = options;
  }

  /** Adds an IDL file, or a folder of `.webidl` files, and the folder that has their implementations. */
  addSource(idl: string, impl: string): this {
    if (typeof idl !== "string") throw new TypeError("idl path has to be a string");
    if (typeof impl !== "string") throw new TypeError("impl path has to be a string");
    this.#sources.push({ idl: resolve(idl), impl: resolve(impl) });
    return this;
  }

  /** Writes the bindings. It overwrites the files that it generates, whoever wrote them, and leaves the rest alone. */
  async generate(outputDir: string): Promise<void> {
    const { implSuffix = "", suppressErrors = false, realmFunctions = false, realmResults = true } = this.#options;
    const { processCEReactions, processHTMLConstructor, processReflect } = this.#options;
    const { lazyRequire, browserify = false, backend, profile } = this.#options;
    const { sources, folders, problems: unreadable } = await readSources(this.#sources);
    refuseErrors(unreadable);
    const { model, problems, attributeNodeAt } = modelOf(sources, suppressErrors);
    refuseErrors(problems);
    const { fastPaths, findings } = await planFastPaths(model!, { backend, profile }, {});
    refuseErrors(findings);

    const files = generateForWebidl2js(model!, {
      fastPaths,
      realmFunctions,
      realmResults,
      lazyRequire,
      browserify,
      processCEReactions: processCEReactions ?? undefined,
      processHTMLConstructor: processHTMLConstructor ?? undefined,
      processReflect: processReflect
        ? function ({ span }, implName) {
            return processReflect.call(this, attributeNodeAt(span), implName);
          }
        : undefined,
      implementationOf: ({ name, span }) =>
        specifier(resolve(outputDir), join(folders.get(span.source.name)!, `${name}${implSuffix}.js`)),
    });
    for (const [path, content] of files) {
      await mkdir(dirname(join(outputDir, path)), { recursive: true });
      await writeFile(join(outputDir, path), content);
    }
  }
}
