import type { LoadHook } from "node:module";

export const isIdlUrl = (url: string): boolean => /^file:[^?#]*\.(web|w)?idl([?#]|$)/i.test(url);

/** For `module.register`. The compiler loads only when a program does import IDL. */
export const load: LoadHook = async (url, context, nextLoad) => {
  if (!isIdlUrl(url)) return nextLoad(url, context);
  const { sourceFor } = await import("./node-import.js");
  return { format: "module", source: await sourceFor(url), shortCircuit: true };
};
