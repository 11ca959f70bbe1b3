import { fileURLToPath } from "node:url";
import { defineConfig } from "webidlc";

export default defineConfig({
  inputs: [fileURLToPath(import.meta.resolve("@webref/idl/geometry.idl"))],
  out: "generated",
  // The specification puts [NewObject] on operations that return typed arrays, which does no harm.
  rules: { "new-object-type": "off" },
});
