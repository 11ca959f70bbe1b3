import { Buffer } from "node:buffer";
import { clearTimeout, setTimeout } from "node:timers";
import type { Lifetime } from "../lifetime.js";
import type { Settings } from "../options.js";
import { openHTTP } from "./http.js";
import { matchesIntegrity } from "./integrity.js";
import { openData, openFile } from "./local.js";
import type { OpenResource, Resource, ResourceRequest } from "./resource.js";

/** A wide graph would otherwise run out of sockets or file descriptors. */
const maxParallel = 64;
const longestTimer = 2 ** 31 - 1;

/** Gets a page's resources, within its limits. A failure's message is a clause that gives the reason. */
export class Fetcher {
  readonly #settings: Settings;
  readonly #lifetime: Lifetime;
  readonly #waiting = new Set<() => void>();
  #active = 0;

  constructor(settings: Settings, lifetime: Lifetime) {
    this.#settings = settings;
    this.#lifetime = lifetime;
  }

  /**
   * Throws if this module may not ask for the URL. Code from the network gets no files, even in a `file:` page. A
   * request that takes a file of any type stays in the page's folder, or it could read the user's keys.
   */
  checkAccess(url: string, referrer: string, { ofAnyType }: { ofAnyType: boolean }): void {
    const { pageURL } = this.#settings;
    if (/^(?:https?|data):/.test(url)) return;
    if (!url.startsWith("file:")) throw new Error("a page can import only http:, https:, data: and file: URLs");
    if (pageURL.protocol !== "file:" || !referrer.startsWith("file:")) {
      throw new Error("only a file: page and its files can import a file: URL");
    }
    if (ofAnyType && !url.startsWith(new URL(".", pageURL).href)) {
      throw new Error("a page can read as text only the files under its own folder");
    }
  }

  async fetch(request: ResourceRequest): Promise<Resource> {
    if (this.#active < maxParallel) this.#active++;
    else await new Promise<void>((resume) => this.#waiting.add(resume));
    try {
      return await this.#fetchInTime(request);
    } finally {
      const [next] = this.#waiting;
      if (this.#waiting.delete(next)) next();
      else this.#active--;
    }
  }

  async #fetchInTime(request: ResourceRequest): Promise<Resource> {
    const closed = (): Error => new Error("the page is closed");
    if (this.#lifetime.isClosed()) throw closed();

    const { timeout } = this.#settings;
    const controller = new AbortController();
    // The `fetch` option may ignore its signal, so nothing waits for it to notice.
    let stop!: (reason: Error) => void;
    const download = new Promise<Resource>((resolve, reject) => {
      stop = reject;
      this.#download(request, controller.signal).then(resolve, reject);
    });
    const late = (): void => stop(new Error(`it did not arrive within ${timeout} ms (the timeout option)`));
    const timer = setTimeout(late, Math.min(timeout, longestTimer));
    try {
      return await this.#lifetime.during(download, () => stop(closed()));
    } catch (error) {
      controller.abort();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  async #download(request: ResourceRequest, signal: AbortSignal): Promise<Resource> {
    const { maxBytes } = this.#settings;
    const { url, essence, body } = await this.#open(request, signal);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body ?? []) {
      signal.throwIfAborted();
      size += chunk.byteLength;
      if (size > maxBytes) throw new Error(`it is larger than ${maxBytes} bytes (the maxBytes option)`);
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    if (!matchesIntegrity(bytes, request.integrity)) throw new Error("it does not match its integrity hash");
    return { url, essence, bytes };
  }

  #open(request: ResourceRequest, signal: AbortSignal): Promise<OpenResource> {
    if (request.url.startsWith("data:")) return openData(request.url);
    if (request.url.startsWith("file:")) return openFile(request.url);
    return openHTTP(request, this.#settings, signal);
  }
}
