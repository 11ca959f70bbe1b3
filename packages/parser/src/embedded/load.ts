/// <reference types="node" />
import { createRequire } from "node:module";

/** Loads a library on first use: the document parsers take longer to load than most IDL takes to read. */
export function load<Library>(name: string): Library {
  return createRequire(import.meta.url)(name) as Library;
}
