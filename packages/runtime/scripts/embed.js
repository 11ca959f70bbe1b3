// Writes dist/sources.js: the runtime as text, a declaration at a time, from which a build copies what its output uses. The
// generator imports it like any module, so compiling never reads the disk.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync } from "rolldown/utils";
import { splitIntoDeclarations } from "./declarations.js";

const pathOf = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));

/** Comments are a fifth of a copy, which names the source of each part instead. Those that tools read stay. */
function withoutComments(text) {
  return text.replace(/^ *(\/\/(?! *@).*|\/\*\*(?:[^*]|\*(?!\/))*\*\/)\n/gm, "");
}

function withoutTypes(text, file) {
  const { code, errors } = transformSync(file, text, { tsconfig: false, sourceType: "script" });
  if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`);
  return code
    .replace(/^export \{\};$/m, "")
    .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length))
    .trim();
}

/** The public types are a file of their own in every output, so the copy imports them. */
function asImport({ names: [{ own, local }] }) {
  const ts = `import type { ${own === local ? own : `${own} as ${local}`} } from "./api.js";`;
  return { file: "api.ts", ts, js: "", needs: [], typeNeeds: [] };
}

const { declarations, exports } = splitIntoDeclarations(pathOf("src/internal.ts"));
const { runtimeVersion } = await import("../dist/version.js");
const constants = {
  version: runtimeVersion,
  exportNames: exports.filter(([, { isValue }]) => isValue).map(([name]) => name),
  api: readFileSync(pathOf("src/api.ts"), "utf8").replaceAll("\r\n", "\n"),
  declarations: declarations.map((declaration) => {
    const { file, needs, typeNeeds } = declaration;
    const text = withoutComments(declaration.text);
    return file === "api.ts"
      ? asImport(declaration)
      : { file, ts: text, js: withoutTypes(text, file), needs, typeNeeds };
  }),
  exported: Object.fromEntries(exports),
};

writeFileSync(
  pathOf("dist/sources.js"),
  Object.entries(constants)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join(""),
);
writeFileSync(
  pathOf("dist/sources.d.ts"),
  `export declare const version: number;
export declare const exportNames: readonly string[];
/** The text of the public types. */
export declare const api: string;
/** In an order in which they can run. The numbers are indices into this list, and a type's \`js\` is empty. */
export declare const declarations: readonly {
  readonly file: string;
  readonly ts: string;
  readonly js: string;
  readonly needs: readonly number[];
  readonly typeNeeds: readonly number[];
}[];
export declare const exported: Readonly<
  Record<string, { readonly local: string; readonly isValue: boolean; readonly isType: boolean; readonly at: readonly number[] }>
>;
`,
);
