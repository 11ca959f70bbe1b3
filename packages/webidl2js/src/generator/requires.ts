import { block, type Module } from "@webidlc/codegen-ts/internal";

/** The function that requires a module's implementation and its hooks' imports, and gives the former. */
export const requireAll = "requireAll$";

/** What each generated module needs only once it is used. One function requires it all, so that this can wait. */
export class Requires {
  readonly #modules = new Map<Module, Map<string, string>>();

  /** The names that the module has so far, by the expression that gives each. */
  of(module: Module): Map<string, string> {
    if (!this.#modules.has(module)) this.#modules.set(module, new Map());
    return this.#modules.get(module)!;
  }

  /**
   * Comes last of all, as the implementation may require this module back and use it at once. The modules of dictionaries
   * and the like serve only members, so they wait too.
   */
  write(module: Module, implementation: string, mayWait: boolean, isForValues: (other: Module) => boolean): void {
    const imports = [
      ...module.takeRequires(isForValues),
      ...Array.from(this.of(module), ([expression, name]) => [name, expression]),
    ];
    module.add(`let ${["Impl", ...imports.map(([name]) => name)].join(", ")};`, "head");
    module.add(
      [
        block(`function ${requireAll}() {`, [
          imports.map(([name, expression]) => `${name} = ${expression};`),
          `return (Impl = ${implementation});`,
        ]),
        `${mayWait ? `if (!${module.runtime("settings")}.lazyRequire) ` : ""}${requireAll}();`,
      ],
      "tail",
    );
  }
}
