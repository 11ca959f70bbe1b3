// What `console.log` shows of a pair iterable, maplike or setlike. Builds that have none do without this.
import { apply, iteratorSymbol, put, uncurry, type Value } from "../primordials.js";
import type { Inspect, ShowsEntries } from "./inspect.js";

const slice = /* @__PURE__ */ uncurry(String, "slice");
const indexOf = /* @__PURE__ */ uncurry(String, "indexOf");

function indented(text: string): string {
  const end = indexOf(text, "\n") + 1;
  return end === 0 ? text : `${slice(text, 0, end)}  ${indented(slice(text, end))}`;
}

/** Gives `add` the text of each entry. It reads them as script would, so a security check holds here too. */
function eachEntry(wrapper: Value, options: Value, inspect: Inspect, add: (text: string) => void): void {
  const { [iteratorSymbol]: iterate, entries, keys, values } = wrapper;
  const isSet = iterate === values && iterate === keys;
  if (iterate === undefined || (!isSet && iterate !== entries)) return;
  const iterator = apply(iterate, wrapper, []);
  const show = (value: unknown): string => inspect(value, { ...options, depth: options.depth - 1 });
  for (let count = 0, step; !(step = iterator.next()).done; count++) {
    if (count >= (options.maxArrayLength ?? Infinity)) return add("... more items");
    add(isSet ? show(step.value) : `${show(step.value[0])} => ${show(step.value[1])}`);
  }
}

/** Puts a wrapper's entries inside the braces of `attributes`, which is the text of its attributes. */
function withEntries(attributes: string, wrapper: object, options: Value, inspect: Inspect): string {
  let line = "";
  let lines = "";
  const add = (text: string): void => {
    line += `${line && ","} ${text}`;
    lines += `${lines && ","}\n  ${indented(text)}`;
  };
  try {
    eachEntry(wrapper, options, inspect, add);
  } catch {
    // Entries that throw are left out, as attributes are.
  }
  if (line === "") return attributes;
  const isBroken = attributes[1] === "\n";
  if (isBroken) return `{${lines},${slice(attributes, 1)}`;
  if (attributes !== "{}") add(slice(attributes, 2, -2));
  return line.length < options.breakLength && indexOf(line, "\n") < 0 ? `{${line} }` : `{${lines}\n}`;
}

export function inspectEntries(realm: ShowsEntries): void {
  put(realm, "withEntries", withEntries);
}
