import { type Bytes, host, type WebAssemblyApi } from "./host.js";

interface Request {
  readonly integrity: string;
  readonly module: Promise<object>;
}

/** By resolved URL: requests under way, and those that succeeded. */
const requests = /* @__PURE__ */ new Map<string, Request>();

/**
 * Fetches, verifies and compiles a module. Concurrent callers share one request. Its failure belongs to the caller
 * that made it: one that was waiting makes, or joins, the next.
 */
export async function loadModule(
  api: WebAssemblyApi,
  location: string,
  integrity: string,
  timeout: number,
): Promise<object> {
  const url = new host.URL(location, host.location?.href).href;
  for (let shared = requests.get(url); shared?.integrity === integrity; shared = requests.get(url)) {
    try {
      return await shared.module;
    } catch {
      // The caller that made the request reports this, and has already taken it off the map.
    }
  }
  const request = { integrity, module: download(url, integrity, timeout).then((bytes) => api.compile(bytes)) };
  requests.set(url, request);
  try {
    return await request.module;
  } catch (error) {
    if (requests.get(url) === request) requests.delete(url);
    throw error;
  }
}

async function download(url: string, integrity: string, timeout: number): Promise<Bytes> {
  const subtle = host.crypto?.subtle;
  const signal = host.AbortSignal.timeout(timeout);
  let bytes: Bytes;
  try {
    // Node's fetch does not read files.
    const files = subtle && url.startsWith("file:") ? host.process?.getBuiltinModule?.("fs/promises") : undefined;
    if (files) {
      bytes = await files.readFile(new host.URL(url), { signal });
    } else {
      // An insecure page has no crypto.subtle, so there the browser checks the hash.
      const reply = await host.fetch(url, subtle ? { signal } : { signal, integrity });
      if (!reply.ok) {
        await reply.body?.cancel();
        throw new Error(`the server answered ${reply.status}`);
      }
      bytes = await reply.arrayBuffer();
    }
  } catch (cause) {
    const reason = signal.aborted ? `it did not arrive within ${timeout} ms` : (cause as Error).message;
    throw new Error(`Cannot load ${url}: ${reason}`, { cause });
  }
  if (subtle) {
    const digest = new Uint8Array(await subtle.digest("SHA-256", bytes));
    if (`sha256-${host.btoa(String.fromCharCode(...digest))}` !== integrity) {
      throw new Error(
        `Cannot load ${url}: it does not match its integrity hash, so it is damaged or from another build`,
      );
    }
  }
  return bytes;
}
