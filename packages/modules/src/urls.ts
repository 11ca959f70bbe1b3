import { URL } from "node:url";

export function parseURL(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

export const isHTTP = ({ protocol }: URL): boolean => protocol === "http:" || protocol === "https:";

/** A `data:` URL can be megabytes long. */
export const shortened = (url: string): string => (url.length > 300 ? `${url.slice(0, 300)}…` : url);
