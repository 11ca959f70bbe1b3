import { existsSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { join, resolve } from "node:path";

/** A package's name as npm has it, then perhaps a path or a glob inside the package. */
const SPECIFIER = /^((?:@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*)(?:\/(.*))?$/;

export const wildcard = /[*?[{]|[@+!]\(/;

function exported(require: NodeJS.Require, specifier: string): string | undefined {
  try {
    return require.resolve(specifier);
  } catch {
    return undefined;
  }
}

interface WithPlugAndPlay {
  findPnpApi?(issuer: string): { resolveToUnqualified(name: string, issuer: string): string | null } | null;
}

/** Yarn's Plug'n'Play has no node_modules, and says itself where a package is. */
function plugAndPlayRoot(name: string, issuer: string): string | undefined {
  try {
    return (Module as WithPlugAndPlay).findPnpApi?.(issuer)?.resolveToUnqualified(`${name}/`, issuer) ?? undefined;
  } catch {
    return undefined;
  }
}

function packageRoot(require: NodeJS.Require, name: string, issuer: string): string | undefined {
  const folders = require.resolve.paths(`${name}/package.json`) ?? [];
  return (
    plugAndPlayRoot(name, issuer) ?? folders.map((modules) => join(modules, name)).find((each) => existsSync(each))
  );
}

/** The absolute path of an input. What is no path from `folder` may be an installed package, or something in one. */
export function resolveInput(folder: string, input: string): string {
  const path = resolve(folder, input);
  const [, name, rest = ""] = SPECIFIER.exec(input) ?? [];
  if (name === undefined || existsSync(wildcard.test(rest) ? resolve(folder, name) : path)) return path;

  // IDL packages seldom list their files under `exports`, so the folder is found first.
  const issuer = resolve(folder, "package.json");
  const require = createRequire(issuer);
  const root = packageRoot(require, name, issuer);
  if (root === undefined) return path;
  const inside = join(root, rest);
  if (wildcard.test(rest) || existsSync(inside)) return inside;
  return exported(require, input) ?? (existsSync(resolve(folder, name)) ? path : inside);
}
