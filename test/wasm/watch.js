import { load } from "../support/bindings.js";

/**
 * Loads bindings whose calls into Wasm can be seen. `callsIn(action)` gives the exports that the action used to convert
 * or choose, and `started()` how many instances there are.
 */
export async function watched(loadBindings) {
  const { Instance } = WebAssembly;
  let calls = [];
  let instances = 0;
  const noted = ([name, value]) =>
    /^(wrap|clamp|enforce|finite|unrestricted|choose)/.test(name)
      ? [name, (...args) => (calls.push(name.replace(/\d+$/, "")), value(...args))]
      : [name, value];
  WebAssembly.Instance = function (module) {
    instances++;
    return { exports: Object.fromEntries(Object.entries(new Instance(module).exports).map(noted)) };
  };
  try {
    return {
      bindings: await loadBindings(),
      started: () => instances,
      callsIn(action) {
        calls = [];
        action();
        return [...new Set(calls)].join(" ");
      },
    };
  } finally {
    WebAssembly.Instance = Instance;
  }
}

export const loadWatched = (idl, options) => watched(() => load(idl, options));

/** Implementations whose every method gives back its first argument. */
export function echoing(...names) {
  const echo = new Proxy(
    {},
    { get: (_, key) => (typeof key === "string" && key[0] !== "$" ? (value) => value : undefined) },
  );
  return Object.fromEntries(
    names.map((name) => {
      class Implementation {}
      Object.setPrototypeOf(Implementation.prototype, echo);
      return [name, Implementation];
    }),
  );
}
