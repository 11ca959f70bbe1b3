// What a script element asks for.
import type { Credentials } from "../api.js";
import { isJavaScript } from "../fetch/mime.js";
import { parseURL } from "../urls.js";
import type { Candidate } from "./insertions.js";

const html = "http://www.w3.org/1999/xhtml";
const svg = "http://www.w3.org/2000/svg";
const follows = 4;

const lowerCase = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

export const sourceOf = ({ element, attribute }: Candidate): string | null =>
  element.namespaceURI === svg ? (attribute("href") ?? attribute("xlink:href")) : attribute("src");

/** Nothing for a data block or an empty script, which may yet become a script. */
export function kindOf(script: Candidate): "classic" | "module" | "importmap" | undefined {
  const { namespaceURI } = script.element;
  if (namespaceURI !== html && namespaceURI !== svg) return undefined;
  if (sourceOf(script) === null && script.text === "") return undefined;
  const type = lowerCase(script.attribute("type") || "text/javascript");
  // Chromium allows spaces only around a MIME type.
  if (type === "module" || type === "importmap") return type;
  return isJavaScript(type.trim()) ? "classic" : undefined;
}

export const credentialsOf = ({ attribute }: Candidate): Credentials =>
  lowerCase(attribute("crossorigin") ?? "") === "use-credentials" ? "include" : "same-origin";

// Where jsdom does not reflect `integrity` and `async`, what script assigns to them is found on the element alone.

export const integrityOf = ({ element, attribute }: Candidate): string | undefined =>
  attribute("integrity") ?? (String((element as HTMLScriptElement).integrity ?? "") || undefined);

/** A script that the parser did not make is async until script says otherwise. jsdom 31 says so of the parser's too. */
export function isAsync({ element, attribute }: Candidate, parsed: boolean): boolean {
  if (attribute("async") !== null) return true;
  if (parsed && !Object.hasOwn(element, "async")) return false;
  return Boolean((element as HTMLScriptElement).async ?? true);
}

/**
 * The base URL of a script that is prepared now. If the parser met the script, a later `<base>` had not yet changed it.
 * The page's URL stands in for a document's that is elsewhere, such as `about:blank` or a test runner's default.
 */
export function baseOf(script: Element, document: Document, pageURL: URL, parsed: boolean): string {
  const { protocol, host } = parseURL(document.URL) ?? {};
  const isAtPage = protocol === pageURL.protocol && host === pageURL.host;
  if (isAtPage && document.baseURI === document.URL) return document.URL;
  const url = isAtPage ? document.URL : pageURL.href;
  const base = document.querySelector("base[href]");
  if (!base || (parsed && script.compareDocumentPosition(base) & follows)) return url;
  return isAtPage ? document.baseURI : (parseURL(base.getAttribute("href")!, url)?.href ?? url);
}
