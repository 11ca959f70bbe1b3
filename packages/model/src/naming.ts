import type { Reporter } from "./reporter.js";
import type { Scope } from "./scope.js";
import type { Speller } from "./spelling.js";

/** What the passes that settle names work with. */
export interface Naming {
  readonly scope: Scope;
  readonly reporter: Reporter;
  readonly speller: Speller;
}
