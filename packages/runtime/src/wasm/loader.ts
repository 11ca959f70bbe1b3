import { share } from "../share.js";
import { type Bytes, host, type WebAssemblyApi } from "./host.js";

/** By hash and resolved URL: requests under way, and those that succeeded. */
const requests = /* @__PURE__ */ new Map<string, Promise<object>>();

/** Fetches, verifies and compiles a module. */
export async function loadModule(
  api: WebAssemblyApi,
  location: string,
  integrity: string,
  timeout: number,
): Promise<object> {
  const url = new host.URL(location, host.location?.href).href;
  return share(requests, `${integrity} ${url}`, async () => api.compile(await download(url, integrity, timeout)));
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
