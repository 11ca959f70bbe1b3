// `[LegacyDate]`, the Date type of the older drafts. A Date is a value: each side gets a fresh one.
import { notOfType, type Place } from "../fault.js";
import { uncurry, type Value } from "../primordials.js";
import type { Realm } from "../realm/realm.js";

const OwnDate = Date;
const getTime = /* @__PURE__ */ uncurry(Date, "getTime");

function timeOf(value: unknown): number | undefined {
  try {
    return getTime(value);
  } catch {
    return undefined;
  }
}

export function toDate(value: unknown, at: Place): Date {
  return new OwnDate(timeOf(value) ?? notOfType(at, "Date"));
}

export function fromDate(value: Value, realm: Realm, _owner?: object): unknown {
  const time = typeof value === "number" ? value : timeOf(value);
  return time === undefined ? value : new realm.intrinsics.Date(time);
}
