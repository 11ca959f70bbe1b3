import type { ImportExtension } from "./code/import-extension.js";
import type { ModuleFormat } from "./code/module.js";
import type { FastPathOptions } from "./fast-paths/index.js";

export interface GenerateOptions extends FastPathOptions {
  /** Defaults to `ts`. */
  readonly emit?: ModuleFormat;
  /** How TypeScript output names its own files. Defaults to `js`. */
  readonly importExtension?: ImportExtension;
  /** Whether implementations see an external or referenced interface as its DOM type, instead of `any`. */
  readonly hostTypes?: boolean;
  /** Whether the bindings implement attributes of type `EventHandler` and its relatives, as HTML defines them. */
  readonly eventHandlers?: boolean;
  /** The interfaces that a realm should make on first use. Those that `install` needs are made at once all the same. */
  readonly lazy?: ReadonlySet<string>;
  /** The specifier of a shared runtime package, such as `@webidlc/runtime`. Without it, the output has its own copy. */
  readonly runtime?: string;
}
