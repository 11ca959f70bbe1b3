// Conversions that must give the same object again: of callbacks, frozen arrays and promises.
import { type Value, weakGet, weakSet } from "../primordials.js";
import type { Realm } from "../realm/realm.js";

interface Remembered {
  /** The IDL type as text, which is the same in each build that has the type. */
  readonly kind: unknown;
  readonly result: Value;
  readonly next: Remembered | undefined;
}

/** What a conversion of this `kind` made of `source` before, in this realm's build or one that is linked to it. */
export function recall({ linked }: Realm, source: object, kind: unknown): Value {
  for (let i = 0; i < linked.length; i++) {
    for (
      let entry: Remembered | undefined = weakGet(linked[i]!.conversions, source);
      entry !== undefined;
      entry = entry.next
    ) {
      if (entry.kind === kind) return entry.result;
    }
  }
  return undefined;
}

export function remember<Result>(realm: Realm, source: object, kind: unknown, result: Result): Result {
  weakSet(realm.conversions, source, { kind, result, next: weakGet(realm.conversions, source) });
  return result;
}
