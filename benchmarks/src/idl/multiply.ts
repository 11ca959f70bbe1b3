import { valuesOf, webidl2 } from "./webref.ts";

const namingAttributes = new Set(["Global", "LegacyFactoryFunction", "LegacyWindowAlias"]);

/** The files `times` over. Each copy defines the same things under names of its own, so the whole is valid IDL. */
export function multiply(files: ReadonlyMap<string, string>, times: number): Map<string, string> {
  const names = new Set<string>();
  for (const definition of [...files.values()].flatMap((text) => webidl2.parse(text))) {
    if (definition.name) names.add(definition.name);
    const attributes = definition.extAttrs.filter(({ name }) => namingAttributes.has(name));
    for (const name of attributes.flatMap(valuesOf)) names.add(name);
  }

  const copies = new Map(files);
  for (let copy = 1; copy < times; copy++) {
    const rename = (token: string): string => (names.has(token) ? `${token}Copy${copy}` : token);
    for (const [file, text] of files) copies.set(`copy${copy}-${file}`, text.replace(/"[^"\n]*"|[\w-]+/g, rename));
  }
  return copies;
}
