import { block, type Code, type Module, Names, type Owner, quote } from "@webidlc/codegen-ts/internal";
import type { Attribute } from "@webidlc/model";
import type { Requires } from "./requires.js";

/** A hook's `this`. */
export interface HookContext {
  /** Requires a module, or one of its exports, in the generated file. Returns the name that it has there. */
  addImport(path: string, importedIdentifier?: string): string;
}

export interface Hooks {
  readonly processCEReactions?: (this: HookContext, code: string) => string;
  readonly processHTMLConstructor?: (this: HookContext, code: string) => string;
  readonly processReflect?: (
    this: HookContext,
    attribute: Attribute,
    implName: string,
  ) => { readonly get: string; readonly set: string };
}

/** The `this` of a hook whose code goes in `module`. */
export function hookContext(module: Module, requires: Requires): HookContext {
  const imports = requires.of(module);
  return {
    addImport(path, imported) {
      // As in webidl2js, a relative path with no extension means a `.js` file.
      const specifier = /^[./]/.test(path) && !/\.\w+$/.test(path) ? `${path}.js` : path;
      const expression = `require(${quote(specifier)})${imported ? `.${imported}` : ""}`;
      if (!imports.has(expression)) {
        const taken = new Set([implName, "$steps", ...imports.values()]);
        const name = new Names((each) => taken.has(`$${each}`)).take(imported || path.split("/").at(-1)!);
        imports.set(expression, `$${name}`);
      }
      return imports.get(expression)!;
    },
  };
}

/** `processReflect` decides what each of the family means, unknown ones and those on any type included. */
export function isReflected({ extendedAttributes }: Attribute): boolean {
  return extendedAttributes.some(({ name }) => name.startsWith("Reflect"));
}

/** A hook's statements, with the names that webidl2js gives them. What they declare gets a block of its own. */
function hookCode({ module }: Owner, hook: string, code: unknown): Code {
  if (typeof code !== "string") throw new TypeError(`${hook} must return code as a string.`);
  for (const name of ["conversions", "utils"]) if (code.includes(name)) module.runtime(name);
  // Indentation carries no meaning, except inside a template literal.
  const lines = code.includes("`")
    ? code
    : code
        .split("\n")
        .map((line) => line.trim())
        .filter(Boolean);
  const declares = /\b(const|let|class|function)\b/.test(code);
  return [code.includes("esValue") && "var esValue = this ?? globalObject;", declares ? block("{", lines) : lines];
}

/** The name under which `processReflect`'s code knows the implementation, as in webidl2js. */
export const implName = "$impl";

/** `processReflect`'s statements. Generated code has the implementation in `self`, a name that the hook is free to use. */
export function reflectionCode(owner: Owner, code: unknown): Code {
  if (typeof code === "string" && !/\bself\b/.test(code))
    return hookCode(owner, "processReflect", code.replaceAll(/(?<![\w$])\$impl(?![\w$])/g, "self"));
  return [`const ${implName} = self;`, block("{", hookCode(owner, "processReflect", code))];
}

const identifiers = (code: string): string[] => code.match(/[A-Za-z_$][\w$]*/g) ?? [];

/** The names in the declarations and parameter lists of `code`, and perhaps a few more. */
function declaredNames(code: string): Set<string> {
  const patterns =
    /\b(?:const|let|var|class)\s+(?:[{[][^=]*|[\w$]+)|,\s*[\w$]+\s*=(?!=)|\b(?:catch|function)\b[^)]*|(?:\([^()]*\)|[\w$]+)\s*=>/g;
  const keywords = new Set(["const", "let", "var", "class", "catch", "function"]);
  return new Set((code.match(patterns) ?? []).flatMap(identifiers).filter((name) => !keywords.has(name)));
}

/**
 * The statements of a hook that wraps `steps`. Ours use other names than webidl2js's, the IDL's arguments among them, so
 * where the hook declares one of those, the steps move to a function outside its reach.
 */
export function wrappingCode(owner: Owner, hook: string, steps: string, wrap: (steps: string) => unknown): Code {
  const code = wrap(steps);
  if (typeof code !== "string" || !code.includes(steps)) return hookCode(owner, hook, code);
  const around = code.split(steps);
  const declared = declaredNames(around.join(";"));
  if (!identifiers(steps).some((name) => declared.has(name))) return hookCode(owner, hook, code);
  const call = /\breturn\b/.test(steps) ? "return $steps();" : "$steps();";
  return block("{", [`const $steps = () => {\n${steps}};`, block("{", hookCode(owner, hook, around.join(call)))]);
}
