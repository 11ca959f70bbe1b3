// Tests for an instance of a host's class. Its brand is out of reach, except through getters that check it.
import {
  append,
  apply,
  create,
  defineProperty,
  descriptorOf,
  getPrototypeOf,
  isObject,
  ownKeys,
  OwnPromise,
  uncurry,
  type Value,
} from "../primordials.js";

const isPrototypeOf = /* @__PURE__ */ uncurry(Object, "isPrototypeOf");
const slice = /* @__PURE__ */ uncurry(String, "slice");
const whenRejected = /* @__PURE__ */ uncurry(OwnPromise, "catch");

/** How much of two messages is compared. Their ends may describe the receiver, which a forger chooses. */
const comparedLength = 32;

function accepts(getter: unknown, receiver: unknown): boolean {
  try {
    apply(getter, receiver, []);
    return true;
  } catch {
    return false;
  }
}

/** The name and the start of the message of what the getter throws, or `undefined` if it accepts the receiver. */
function complaintOf(getter: unknown, receiver: object): string | undefined {
  let result: Value;
  try {
    result = apply(getter, receiver, []);
  } catch (error: Value) {
    return isObject(error as unknown) ? `${error.name} ${slice(`${error.message}`, 0, comparedLength)}` : typeof error;
  }
  // A promise attribute rejects instead, and nobody else will handle that.
  if (isObject(result)) accepts(() => whenRejected(result, () => {}), undefined);
  return undefined;
}

function gettersOf(prototype: object): unknown[] {
  const getters: unknown[] = [];
  const keys = ownKeys(prototype);
  for (let i = 0; i < keys.length; i++) {
    const getter = descriptorOf(prototype, keys[i]!)?.get;
    if (getter !== undefined) append(getters, getter);
  }
  return getters;
}

/**
 * For a value that the usual getter refuses, which an instance may do in some of its states. An instance differs from an
 * impostor in what some getter does. The impostor has the value's prototype, and whatever of it the value shadows.
 */
function differsFromImpostor(value: object, getters: readonly unknown[]): boolean {
  const impostor = create(getPrototypeOf(value));
  const keys = ownKeys(value);
  let hasState = false;
  for (let i = 0; i < keys.length; i++) {
    if (keys[i]! in impostor) defineProperty(impostor, keys[i]!, descriptorOf(value, keys[i]!)!);
    else hasState = true;
  }
  let checksBrand = false;
  for (let i = 0; i < getters.length; i++) {
    const expected = complaintOf(getters[i], impostor);
    if (expected === undefined) continue;
    if (complaintOf(getters[i], value) !== expected) return true;
    checksBrand ||= slice(expected, 0, 10) === "TypeError ";
  }
  // A brand check throws a TypeError. Without one, the getters only spoke of the state.
  return hasState && !checksBrand;
}

export function hostBrandCheck(prototype: object): (value: unknown) => boolean {
  const getters = gettersOf(prototype);
  let usual: unknown;
  for (let i = 0; usual === undefined && i < getters.length; i++) {
    if (complaintOf(getters[i], create(prototype)) !== undefined) usual = getters[i];
  }
  return (value) =>
    isPrototypeOf(prototype, value) &&
    (usual === undefined || accepts(usual, value) || differsFromImpostor(value as object, getters));
}
