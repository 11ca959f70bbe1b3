import { refusal } from "../fault.js";
import { dataDescriptor, includes, isObject, reflectDefine, reflectSet, type Value } from "../primordials.js";

/** `[Replaceable]`. */
export function replaceProperty(receiver: object, name: string, value: unknown): void {
  if (!reflectDefine(receiver, name, dataDescriptor(value, true, true, true)))
    throw refusal("The property cannot be redefined");
}

/** `[PutForwards]`. */
export function forwardAssignment(receiver: Value, name: string, forwardName: string, value: unknown): void {
  const target = receiver[name];
  if (!isObject(target)) throw refusal(`The attribute value is not an object, so '${forwardName}' cannot be set on it`);
  reflectSet(target, forwardName, value);
}

/** `[SameObject]` holds from the first result that is an object. */
export function keepObject(cache: Value, key: string, value: unknown): unknown {
  if (isObject(value)) cache[key] = value;
  return value;
}

/** `[CachedAttribute]` keeps any value. */
export function keepValue(cache: Value, key: string, value: unknown): unknown {
  return (cache[key] = value);
}

/** `[KnownValues]`, on reading. */
export function knownOrZero(value: unknown, known: readonly number[]): unknown {
  return includes(known, value) ? value : 0;
}

/** `[KnownValues]`, on writing. */
export function requireKnown(value: number, known: readonly number[]): number {
  if (value === 0 || !includes(known, value))
    throw refusal(`The provided value ${value} is not one of the known values`);
  return value;
}
