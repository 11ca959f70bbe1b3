/** The parts of the host that the fast paths use. Any of them may be missing. */
export interface Host {
  readonly WebAssembly?: WebAssemblyApi & { readonly Memory: unknown };
  readonly URL: new (url: string, base?: string) => { readonly href: string };
  readonly location?: { readonly href: string };
  readonly AbortSignal: { timeout(milliseconds: number): Signal };
  readonly crypto?: { readonly subtle?: { digest(algorithm: string, data: Bytes): Promise<ArrayBuffer> } };
  readonly process?: { getBuiltinModule?(name: "fs/promises"): FileSystem };
  fetch(url: string, init: { signal: Signal; integrity?: string }): Promise<Reply>;
  btoa(binary: string): string;
}

export interface WebAssemblyApi {
  readonly Module: new (bytes: Bytes) => object;
  readonly Instance: new (module: object) => { readonly exports: Exports };
  compile(bytes: Bytes): Promise<object>;
  validate(bytes: Bytes): boolean;
}

export type Exports = Readonly<Record<string, unknown>>;
export type Bytes = ArrayBuffer | Uint8Array;

interface Signal {
  readonly aborted: boolean;
}

interface FileSystem {
  readFile(url: object, options: { signal: Signal }): Promise<Uint8Array>;
}

interface Reply {
  readonly ok: boolean;
  readonly status: number;
  readonly body: { cancel(): Promise<void> } | null;
  arrayBuffer(): Promise<ArrayBuffer>;
}

export const host = globalThis as unknown as Host;
