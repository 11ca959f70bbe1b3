import type { Credentials } from "../api.js";

export interface ResourceRequest {
  readonly url: string;
  readonly accept: string;
  readonly credentials: Credentials;
  readonly integrity: string;
}

/** A response whose body is yet to be read. */
export interface OpenResource {
  /** After redirects. */
  readonly url: string;
  /** Of its MIME type. */
  readonly essence: string;
  readonly body: AsyncIterable<Uint8Array> | Iterable<Uint8Array> | null;
}

export interface Resource extends Omit<OpenResource, "body"> {
  readonly bytes: Uint8Array;
}

export const bodyOf = (response: Response): OpenResource["body"] => response.body as OpenResource["body"];
