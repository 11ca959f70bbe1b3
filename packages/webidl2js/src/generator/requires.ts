import { block, type Module } from "@webidlc/codegen-ts/internal";

/** The function that requires a module's implementation and its hooks' imports, and gives the former. */
export const requireAll = "requireAll$";

/** What each generated module needs from outside the output. One function requires it all, so that this can wait. */
export class Requires {
  readonly #modules = new Map<Module, Map<string, string>>();

  /** The names that the module has so far, by the expression that gives each. */
  of(module: Module): Map<string, string> {
    if (!this.#modules.has(module)) this.#modules.set(module, new Map());
    return this.#modules.get(module)!;
  }

  /** Comes last of all, as the implementation may require this module back and use it at once. */
  write(module: Module, implementation: string, mayWait: boolean): void {
    const imports = [...this.of(module)];
    module.add(`let ${["Impl", ...imports.map(([, name]) => name)].join(", ")};`, "head");
    module.add(
      [
        block(`function ${requireAll}() {`, [
          imports.map(([expression, name]) => `${name} = ${expression};`),
          `return (Impl = ${implementation});`,
        ]),
        `${mayWait ? `if (!${module.runtime("settings")}.lazyRequire) ` : ""}${requireAll}();`,
      ],
      "tail",
    );
  }
}
