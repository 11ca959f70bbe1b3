import type { Files } from "./module.js";

export type ImportExtension = "js" | "ts";

/** In a statement at the top level, or in an import type. A string from the IDL has its quotes escaped, so cannot match. */
const ownImport = /(^(?:import|export|\}) [^"\n]*\bfrom |^\} from |\bimport\()"\.\/([^"\n]+)\.js"/gm;

/** Printers name a sibling `./name.js`, as TypeScript's output would. With `ts`, the TypeScript files get their own names. */
export function withImportExtension(files: Files, extension: ImportExtension = "js"): Files {
  if (extension === "js") return files;
  const rename = (text: string): string =>
    text.replace(ownImport, (whole, lead, name) => (files.has(`${name}.ts`) ? `${lead}"./${name}.ts"` : whole));
  return new Map(
    Array.from(files, ([path, content]) => [path, typeof content === "string" ? rename(content) : content]),
  );
}
