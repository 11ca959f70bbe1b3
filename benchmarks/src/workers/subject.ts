import { join } from "node:path";
import vm from "node:vm";
import { require } from "../paths.ts";

/** What a side runs on. */
export type Subject =
  | { readonly kind: "webidlc"; readonly folder: string }
  /** One module a definition, from webidl2js or from the drop-in. */
  | { readonly kind: "webidl2js"; readonly folder: string }
  | { readonly kind: "bare" }
  | { readonly kind: "node" };

export interface Api {
  /** Parents before their derived interfaces. */
  readonly interfaces: readonly string[];
  readonly implementations: Readonly<Record<string, object>>;
  /** What script uses where there are no bindings, if not the implementations themselves. */
  readonly bare?: Readonly<Record<string, object>>;
}

export const newGlobal = (): typeof globalThis => vm.createContext(vm.constants.DONT_CONTEXTIFY) as typeof globalThis;

/** Loads the subject's bindings, and gives the function that installs them. */
export function loadSubject(subject: Subject, { interfaces, implementations, bare }: Api): (global: object) => void {
  switch (subject.kind) {
    case "webidlc": {
      const { install } = require(join(subject.folder, "index.js"));
      return (global) => install(global, { implementations, exposure: "Window" });
    }
    case "webidl2js": {
      const modules = interfaces.map((name) => require(join(subject.folder, `${name}.js`)));
      return (global) => modules.forEach((module) => module.install(global, ["Window"]));
    }
    case "bare":
      return (global) => Object.assign(global, implementations, bare);
    case "node":
      return () => {};
  }
}
