// Conversions that must give the same object again.
import { type Value, weakGet, weakSet } from "../primordials.js";
import type { Realm } from "../realm/realm.js";

/** What one source has been converted to, in a list with an entry for each type. A class for the same reason as `Link`. */
export class Remembered {
  /** The IDL type as text, which is the same in each build that has the type. */
  readonly kind: unknown;
  readonly result: Value;
  readonly next: Remembered | undefined;

  constructor(kind: unknown, result: Value, next: Remembered | undefined) {
    this.kind = kind;
    this.result = result;
    this.next = next;
  }
}

export function findKind(entry: Remembered | undefined, kind: unknown): Value {
  while (entry !== undefined && entry.kind !== kind) entry = entry.next;
  return entry?.result;
}

/** What a conversion of this `kind` made of `source` before, in this realm's build or one that is linked to it. */
export function recall({ linked }: Realm, source: object, kind: unknown): Value {
  let result;
  for (let i = 0; i < linked.length; i++) result ??= findKind(weakGet(linked[i]!.conversions, source), kind);
  return result;
}

export function remember<Result>(realm: Realm, source: object, kind: unknown, result: Result): Result {
  weakSet(realm.conversions, source, new Remembered(kind, result, weakGet(realm.conversions, source)));
  return result;
}
