import { apply, create, descriptorOf, ownKeys, uncurry } from "../primordials.js";

const isPrototypeOf = /* @__PURE__ */ uncurry(Object, "isPrototypeOf");
const whenRejected = /* @__PURE__ */ uncurry(Promise, "catch");

function accepts(getter: unknown, receiver: unknown): boolean {
  try {
    apply(getter, receiver, []);
    return true;
  } catch {
    return false;
  }
}

/** The first getter that throws for an object that only inherits from the prototype. */
function checkingGetter(prototype: object): unknown {
  const keys = ownKeys(prototype);
  for (let i = 0; i < keys.length; i++) {
    const getter = descriptorOf(prototype, keys[i]!)?.get;
    let result;
    try {
      result = getter && apply(getter, create(prototype), []);
    } catch {
      return getter;
    }
    // A promise attribute rejects instead, and nobody else will handle that.
    if (result) accepts(() => whenRejected(result, () => {}), undefined);
  }
  return undefined;
}

/** Tests for an instance of a host's class. Its brand is out of reach, except through a getter that checks it. */
export function hostBrandCheck(prototype: object): (value: unknown) => boolean {
  const getter = checkingGetter(prototype);
  return (value) => isPrototypeOf(prototype, value) && (getter === undefined || accepts(getter, value));
}
