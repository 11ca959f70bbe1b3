// The parts of Fetch's "cors" mode that Node's `fetch` leaves out, since it has no origin.
import type { Settings } from "../options.js";
import { isHTTP, parseURL } from "../urls.js";
import { essenceOf } from "./mime.js";
import { bodyOf, type OpenResource, type ResourceRequest } from "./resource.js";

const redirectStatuses = new Set([301, 302, 303, 307, 308]);
const maxRedirects = 20;

const isLoopback = ({ hostname }: URL): boolean => /^(?:127(?:\.\d+){3}|\[::1\]|(?:.+\.)?localhost\.?)$/.test(hostname);

/** Fetch's "CORS check". */
function checkCORS({ headers }: Response, origin: string, { credentials }: ResourceRequest): void {
  const allowed = headers.get("access-control-allow-origin")?.trim() ?? null;
  if (allowed === "*" && credentials !== "include") return;
  if (allowed !== origin) {
    const found = allowed === null ? "missing" : `"${allowed}"`;
    const kind = credentials === "include" ? " with credentials" : "";
    throw new Error(`Access-Control-Allow-Origin is ${found}, and the request came from the origin ${origin}${kind}`);
  }
  if (credentials === "include" && headers.get("access-control-allow-credentials")?.trim() !== "true") {
    throw new Error('a request with credentials needs Access-Control-Allow-Credentials to be "true"');
  }
}

function redirectTarget(location: string, from: URL): URL {
  // A header is read as Latin-1, but servers send UTF-8.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const target = parseURL(escaped, from.href);
  if (!target || !isHTTP(target)) throw new Error(`it redirects to ${location}, which is no http: or https: URL`);
  if (!location.includes("#")) target.hash = from.hash;
  return target;
}

export async function openHTTP(
  request: ResourceRequest,
  { pageURL, fetch }: Settings,
  signal: AbortSignal,
): Promise<OpenResource> {
  let url = new URL(request.url);
  let origin = pageURL.origin;
  let needsCORS = false;

  for (let redirects = 0; redirects <= maxRedirects; redirects++) {
    if (pageURL.protocol === "https:" && url.protocol === "http:" && !isLoopback(url)) {
      throw new Error(`an https: page may not load scripts from ${url.origin}`);
    }
    needsCORS ||= url.origin !== pageURL.origin;
    const sendsCookies = request.credentials === "include" || (request.credentials === "same-origin" && !needsCORS);
    const response = await fetch(url.href.replace(/#.*/, ""), {
      headers: { accept: request.accept, ...(needsCORS && { origin }) },
      credentials: sendsCookies ? "include" : "omit",
      redirect: "manual",
      signal,
    });
    if (response.redirected) throw new Error('the fetch option followed a redirect, in spite of `redirect: "manual"`');
    if (needsCORS) checkCORS(response, origin, request);

    const location = redirectStatuses.has(response.status) ? response.headers.get("location") : null;
    if (location === null) {
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      return { url: url.href, essence: essenceOf(response.headers.get("content-type")), body: bodyOf(response) };
    }
    response.body?.cancel?.().catch(() => {});
    const target = redirectTarget(location, url);
    // One other origin must not be able to speak to a third in the page's name.
    if (target.origin !== url.origin && url.origin !== pageURL.origin) origin = "null";
    url = target;
  }
  throw new Error(`it redirects more than ${maxRedirects} times`);
}
