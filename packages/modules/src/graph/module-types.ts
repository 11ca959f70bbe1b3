import { isJavaScript, isJSON } from "../fetch/mime.js";
import type { Realm } from "../realm.js";
import { shortened } from "../urls.js";
import type { EngineRequest } from "./engine.js";

export interface ModuleType {
  readonly name: string;
  readonly accept: string;
  /** Absent if a resource of any MIME type will do. */
  readonly allows?: (essence: string) => boolean;
  /** The default export, for a type that is data. */
  readonly parse?: (source: string, realm: Realm) => unknown;
}

export const javaScript: ModuleType = { name: "JavaScript", accept: "*/*", allows: isJavaScript };

const json: ModuleType = {
  name: "JSON",
  accept: "application/json,*/*;q=0.5",
  allows: isJSON,
  parse: (source, realm) => realm.parseJSON(source),
};

const text: ModuleType = { name: "text", accept: "text/plain,*/*;q=0.5", parse: (source) => source };

const css: ModuleType = {
  name: "CSS",
  accept: "text/css,*/*;q=0.1",
  allows: (essence) => essence === "text/css",
  parse(source, realm) {
    const sheet = new realm.CSSStyleSheet!();
    sheet.replaceSync(source);
    return sheet;
  },
};

const noWebAssembly =
  "Node's vm API cannot make a WebAssembly module record. Fetch the bytes and call WebAssembly.compile() instead";

/** The type that an import asks for. Throws if the page can have no such import. */
export function typeOf({ specifier, attributes, phase }: EngineRequest, realm: Realm, isStatic: boolean): ModuleType {
  const cannot = `Cannot import "${shortened(specifier)}"`;
  const unknown = Object.keys(attributes).find((key) => key !== "type");
  if (unknown !== undefined) {
    throw new realm[isStatic ? "SyntaxError" : "TypeError"](`${cannot}: there is no import attribute "${unknown}".`);
  }
  if (phase === "source") throw new realm.SyntaxError(`${cannot} in the source phase: ${noWebAssembly}.`);

  const { type } = attributes;
  if (type === undefined) return javaScript;
  if (type === "json") return json;
  if (type === "text") return text;
  if (type !== "css") throw new realm.TypeError(`${cannot}: there is no module type "${type}".`);
  if (typeof realm.CSSStyleSheet?.prototype.replaceSync === "function") return css;
  throw new realm.TypeError(`${cannot}: a CSS module needs CSSStyleSheet with replaceSync(), which the page lacks.`);
}

/** Throws if a response of this MIME type cannot be a module of this type. */
export function checkMIME(type: ModuleType, essence: string): void {
  if (!type.allows || type.allows(essence)) return;
  if (type === javaScript && essence === "application/wasm") throw new Error(noWebAssembly);
  const hint = type === javaScript && isJSON(essence) ? '. Import it with { type: "json" }' : "";
  throw new Error(`its MIME type is ${essence || "unknown"}, which is not ${type.name}${hint}`);
}
