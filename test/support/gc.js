import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

// Left on, the flag would give every later context of this worker a `gc` global.
setFlagsFromString("--expose-gc");
export const collect = runInNewContext("gc");
setFlagsFromString("--no-expose-gc");
