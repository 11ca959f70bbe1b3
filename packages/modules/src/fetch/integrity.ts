import { createHash } from "node:crypto";

const strongestFirst = ["sha512", "sha384", "sha256"];

/** Subresource Integrity's "do bytes match metadataList". Only the strongest algorithm counts, and unknown ones never. */
export function matchesIntegrity(bytes: Uint8Array, metadata: string): boolean {
  const hashes = metadata.split(/[\t\n\f\r ]+/).flatMap((token) => {
    const [, algorithm, digest] = /^(sha\d+)-([\w+/-]+)=*(?:\?|$)/.exec(token) ?? [];
    return algorithm ? [{ algorithm, digest }] : [];
  });
  const strongest = strongestFirst.find((name) => hashes.some(({ algorithm }) => algorithm === name));
  if (!strongest) return true;
  const actual = createHash(strongest).update(bytes).digest("base64url");
  return hashes.some(
    ({ algorithm, digest }) => algorithm === strongest && digest.replaceAll("+", "-").replaceAll("/", "_") === actual,
  );
}
