import { rolldown } from "rolldown";

/** Bundles a runtime, from the path of its built entry, as the one module that an output gets a copy of. */
export async function bundleRuntime(input, format, target = "esnext") {
  const build = await rolldown({ input, transform: { target }, experimental: { attachDebugInfo: "none" } });
  const { output } = await build.generate({
    format,
    strict: true,
    comments: { jsdoc: false },
    generatedCode: { symbols: false },
  });
  await build.close();
  return output[0];
}
