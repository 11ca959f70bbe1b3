export type Credentials = "omit" | "same-origin" | "include";

/** What the loader asks of `fetch`. It follows redirects and checks CORS itself. */
export interface ModuleRequestInit {
  readonly headers: Record<string, string>;
  /** Whether cookies belong on this very request. */
  readonly credentials: "include" | "omit";
  readonly redirect: "manual";
  readonly signal: AbortSignal;
}

export interface ModuleLoaderOptions {
  /** The page's URL, which gives its origin. The default is the URL of the context's document. */
  readonly baseURL?: string | URL | undefined;
  /** Makes the `http:` and `https:` requests. The default is the host's `fetch`. */
  readonly fetch?: ((url: string, init: ModuleRequestInit) => Response | Promise<Response>) | undefined;
  /** The size of one module, after decompression. The default is 128 MiB. */
  readonly maxBytes?: number | undefined;
  /** How many modules the page may load. The default is 100,000. */
  readonly maxModules?: number | undefined;
  /** Milliseconds for one module to arrive, redirects included. The default is two minutes. */
  readonly timeout?: number | undefined;
}

export interface ImportOptions {
  /** As a script's `integrity` attribute. The default is the import map's. */
  readonly integrity?: string | undefined;
  /** For this module and those that it imports. The default is `"same-origin"`. */
  readonly credentials?: Credentials | undefined;
  /** Import attributes, such as `{ type: "json" }`. */
  readonly with?: Readonly<Record<string, string>> | undefined;
}

export interface ModuleLoader {
  /** Merges an import map, as JSON text or an object, into the page's. */
  addImportMap(json: string | object): void;
  /** Loads and evaluates a module as the page's own `import()` would, and gives its namespace. */
  import<Namespace = Record<string, any>>(specifier: string, options?: ImportOptions): Promise<Namespace>;
  /** Stops every load for good. Closing a jsdom window does this too. */
  close(): void;
}
