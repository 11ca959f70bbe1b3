// Which of a workload's imports are its bindings. Node also loads this module as its hooks.
import { existsSync, readFileSync } from "node:fs";
import type { ResolveFnOutput, ResolveHook, ResolveHookContext } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export interface Redirection {
  /** The path of the entry of the bindings that count. */
  readonly entry: string;
  /** The file in which to say why a module could not be loaded. */
  readonly complaint: string;
  /** What the IDL defines. */
  readonly names: readonly string[];
  /** For IDL that defines no interface or namespace: the members that it adds to those of others, by their owner. */
  readonly additions: Readonly<Record<string, readonly string[]>>;
  readonly idlFiles: readonly string[];
  /** The folder that `build` writes, where that is known. It need not exist yet. */
  readonly folder?: string;
}

let redirection: Redirection;

/** Comes first. Node calls it in the thread of the hooks. */
export function initialize(given: Redirection): void {
  redirection = given;
}

/** Of the JavaScript, or else of the TypeScript that has yet to be compiled to it. */
function textOf(folder: string, name: string): string {
  const path = ["js", "ts"].map((extension) => join(folder, `${name}.${extension}`)).find((each) => existsSync(each));
  return path === undefined ? "" : readFileSync(path, "utf8");
}

export const isEntry = (path: string): boolean => /^index\.[jt]s$/.test(basename(path));

const identifierOf = (name: string) => name.replace(/\W/g, "_");

/** An input itself, or a generated entry that installs something of it. Builds of other IDL are left alone. */
export function isBindings(path: string): boolean {
  if (redirection.idlFiles.includes(path)) return true;
  if (!isEntry(path)) return false;
  const folder = dirname(path);
  if (folder === dirname(redirection.entry)) return false;
  const entry = textOf(folder, "index");
  if (entry === "") return folder === redirection.folder;
  if (!entry.includes("installBuild")) return false;
  const text = entry + textOf(folder, "bindings");
  const list = /^const bindings\b[^=]*= \[([^\]]*)\]/m.exec(text)?.[1] ?? "";
  const installed = new Set(list.match(/\w+(?=\$)/g));
  if (redirection.names.some((name) => installed.has(identifierOf(name)))) return true;
  // Many specifications add to one interface, so only the members tell their builds apart.
  return Object.entries(redirection.additions).some(
    ([owner, members]) =>
      !installed.has(identifierOf(owner)) &&
      text.includes(`class ${identifierOf(owner)}$`) &&
      members.some((member) => text.includes(`"${member}"`)),
  );
}

const leadsToBindings = (url: string) => url.startsWith("file:") && isBindings(fileURLToPath(url));

const counting = (): ResolveFnOutput => ({
  url: pathToFileURL(redirection.entry).href,
  format: "module",
  shortCircuit: true,
});

/** Asked before Node looks, as the file may not be there. */
function namesBindings(specifier: string, { parentURL }: ResolveHookContext): boolean {
  const isPath = /^(\.{0,2}\/|file:)/.test(specifier) && URL.canParse(specifier, parentURL);
  return isPath && leadsToBindings(new URL(specifier, parentURL).href);
}

const redirected = (resolved: ResolveFnOutput): ResolveFnOutput =>
  leadsToBindings(resolved.url) ? counting() : resolved;

export const resolve: ResolveHook = async (specifier, context, nextResolve) =>
  namesBindings(specifier, context) ? counting() : redirected(await nextResolve(specifier, context));

/** The same for `registerHooks`. */
export function resolveSync(
  specifier: string,
  context: ResolveHookContext,
  nextResolve: (specifier: string, context: ResolveHookContext) => ResolveFnOutput,
): ResolveFnOutput {
  return namesBindings(specifier, context) ? counting() : redirected(nextResolve(specifier, context));
}
