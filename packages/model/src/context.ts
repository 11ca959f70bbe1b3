import type { Globals } from "./resolve/exposure.js";
import type { Resolver } from "./resolve/resolver.js";
import type { Reporter } from "./reporter.js";
import type { Scope } from "./scope.js";
import type { Speller } from "./spelling.js";

/** What the passes that settle names work with. */
export interface Naming {
  readonly scope: Scope;
  readonly reporter: Reporter;
  readonly speller: Speller;
}

/** What the rules and the assembly work with, once names are settled. */
export interface Context extends Naming {
  readonly types: Resolver;
  readonly globals: Globals;
}
