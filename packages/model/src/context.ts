import type { Naming } from "./naming.js";
import type { Globals } from "./resolve/exposure.js";
import type { Resolver } from "./resolve/resolver.js";

/** What the rules and the assembly work with, once names are settled. */
export interface Context extends Naming {
  readonly types: Resolver;
  readonly globals: Globals;
}
