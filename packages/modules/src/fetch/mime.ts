import { extname } from "node:path";
import { MIMEType } from "node:util";

const javaScript =
  /^(?:(?:application|text)\/(?:x-)?(?:ecma|java)script|text\/(?:javascript1\.[0-5]|jscript|livescript))$/;

export const isJavaScript = (essence: string): boolean => javaScript.test(essence);

export const isJSON = (essence: string): boolean => /^(?:application|text)\/json$|\+json$/.test(essence);

function parsedEssence(text: string): string | undefined {
  try {
    return new MIMEType(text).essence;
  } catch {
    return undefined;
  }
}

/** The essence of Fetch's "extract a MIME type": of several values, the last valid one counts. Empty if none is. */
export function essenceOf(contentType: string | null): string {
  const values = contentType?.match(/(?:[^",]|"(?:[^"\\]|\\.)*"?)+/g) ?? [];
  return values.map(parsedEssence).findLast((essence) => essence && essence !== "*/*") ?? "";
}

const byExtension = new Map([
  [".js", "text/javascript"],
  [".mjs", "text/javascript"],
  [".json", "application/json"],
  [".css", "text/css"],
  [".wasm", "application/wasm"],
]);

export const essenceOfFile = (path: string): string => byExtension.get(extname(path).toLowerCase()) ?? "";
