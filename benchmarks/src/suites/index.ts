import type { Suite } from "../suite.ts";
import { bulk, calls, events, realms, url, wrappers } from "./calls.ts";
import { compile } from "./compile.ts";
import { install } from "./install.ts";
import { jsdom, runs } from "./jsdom.ts";
import { modules } from "./modules.ts";
import { size } from "./size.ts";

export const suites: readonly Suite[] = [
  calls,
  realms,
  events,
  url,
  bulk,
  install,
  wrappers,
  jsdom,
  runs,
  modules,
  compile,
  size,
];
