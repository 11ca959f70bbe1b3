import type vm from "node:vm";
import type { Credentials } from "../api.js";
import type { ModuleType } from "./module-types.js";

/** What identifies a module in the module map. */
export interface ModuleKey {
  readonly url: string;
  readonly type: ModuleType;
}

/** What a module's imports take from it. */
export interface Referrer {
  readonly baseURL: string;
  readonly credentials: Credentials;
}

export interface ModuleRequest extends ModuleKey {
  readonly referrer: Referrer;
  /** The import map's, unless given. */
  readonly integrity?: string | undefined;
}

export interface ModuleScript {
  /** Absent after a parse error. */
  readonly module?: vm.Module;
  readonly parseError?: unknown;
  /** Its static imports in source order, by `importName`. */
  readonly imports: ReadonlyMap<string, ModuleRequest>;
}

export const importName = (specifier: string, type: string | undefined): string => `${type ?? ""} ${specifier}`;

export const keyOf = ({ type, url }: ModuleKey): string => `${type.name} ${url}`;

/** How loading a graph ended. A failed fetch is told to the script element, and any other error to the window. */
export type Graph =
  | { readonly state: "linked"; readonly module: vm.Module }
  | { readonly state: "invalid"; readonly error: unknown }
  | { readonly state: "unfetched"; readonly error: Error };
