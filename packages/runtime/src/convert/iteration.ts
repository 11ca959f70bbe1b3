// The iteration protocol, as "creating a sequence from an iterable" uses it.
import { fault, type Place } from "../fault.js";
import {
  apply,
  getPrototypeOf,
  isArray,
  isObject,
  iteratorSymbol,
  OwnWeakMap,
  sourceText,
  uncurry,
  weakGet,
  weakSet,
  type Value,
} from "../primordials.js";
import { ownIntrinsics, type Realm } from "../realm/realm.js";

const exec = /* @__PURE__ */ uncurry(RegExp, "exec");

/** A function of the engine's own with that name, or `undefined` if script has put something else in its place. */
function unpatched(method: unknown, name: string): unknown {
  return typeof method === "function" &&
    exec(/^function (\w+)\(\) \{\s*\[native code\]/, sourceText(method))?.[1] === name
    ? method
    : undefined;
}

interface ArrayIteration {
  readonly values: unknown;
  readonly next: unknown;
}

function arrayIterationOf(RealmArray: ArrayConstructor): ArrayIteration {
  const values = unpatched(RealmArray.prototype[iteratorSymbol], "values");
  return { values, next: values && unpatched(getPrototypeOf(apply(values, [], [])).next, "next") };
}

const own = /* @__PURE__ */ (() => arrayIterationOf(ownIntrinsics.Array))();

/** Each other realm's `Array.prototype.values`, with the `next` of its array iterators. */
const others = /* @__PURE__ */ new OwnWeakMap<object, unknown>();

/** Lets arrays of the realm take the index loop too. */
export function learnArrayIteration(realm: Realm): void {
  if (realm.intrinsics.Array === ownIntrinsics.Array) return;
  const { values, next } = arrayIterationOf(realm.intrinsics.Array);
  if (next !== undefined) weakSet(others, values, next);
}

/** Whether `method` and `next` are an engine's own array iteration, for whatever array-like they are used on. */
export function isArrayIteration(method: unknown, next: unknown): boolean {
  return next !== undefined && (method === own.values ? next === own.next : weakGet(others, method) === next);
}

/** Whether reading `length` and then an element, over and over, is all that iterating would do. */
export function isPlainArrayIteration(value: unknown, method: unknown, next: unknown): boolean {
  return isArrayIteration(method, next) && isArray(value);
}

/** GetMethod. */
export function methodOf(value: Value, key: PropertyKey, at: Place, description: string): Function | undefined {
  const method = value[key];
  if (typeof method === "function") return method;
  if (method === undefined || method === null) return undefined;
  throw fault(at, `has a ${description} that is not a function`);
}

/** The value's `Symbol.iterator` method, if it is an object and has one. */
export function findIteratorMethod(value: Value, at: Place): Function | undefined {
  if (!isObject(value as unknown)) return undefined;
  const method = value[iteratorSymbol];
  if (typeof method === "function") return method;
  if (method === undefined || method === null) return undefined;
  throw fault(at, "has a Symbol.iterator that is not a function", "EngineError");
}

export function iteratorMethodOf(value: unknown, at: Place): Function {
  const method = findIteratorMethod(value, at);
  if (method !== undefined) return method;
  throw fault(at, "cannot be converted to a sequence", isObject(value) ? "EngineError" : "TypeError");
}

export function openIterator(value: unknown, method: Function, at: Place): Value {
  const iterator = apply(method, value, []);
  if (!isObject(iterator)) throw fault(at, "has an iterator that is not an object", "EngineError");
  return iterator;
}

export const endOfIteration: unique symbol = /* @__PURE__ */ Symbol("end of iteration");

/** IteratorStepValue: the next value, or `endOfIteration`. */
export function stepIterator(iterator: object, next: unknown, at: Place): unknown {
  if (typeof next !== "function") throw fault(at, "has an iterator whose next is not a function", "EngineError");
  const result = apply(next, iterator, []);
  if (!isObject(result as unknown)) throw fault(at, "has an iterator whose result is not an object", "EngineError");
  return result.done ? endOfIteration : result.value;
}

/** An empty iterable that depends on nothing that script can patch. */
export const emptyIterable: object = /* @__PURE__ */ (() => ({
  [iteratorSymbol]: () => ({ next: () => ({ done: true }) }),
}))();
