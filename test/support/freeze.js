// Freezes the built-ins as `node --frozen-intrinsics` does, with the same code. Vitest cannot start under that flag, so this
// runs once its worker is up, and before the compiler, the runtime or any bindings load.
import { createRequire } from "node:module";

if (!Object.isFrozen(Object.prototype)) {
  createRequire(import.meta.url)("internal/freeze_intrinsics")();
  // Vitest assigns to `Error.stackTraceLimit` for each test, so the global gets a copy of the class that lets it.
  const Frozen = Error;
  globalThis.Error = function Error(...args) {
    return Reflect.construct(Frozen, args, new.target ?? Error);
  };
  for (const key of ["prototype", "captureStackTrace", "stackTraceLimit"]) Error[key] = Frozen[key];
}
