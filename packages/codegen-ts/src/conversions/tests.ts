import type { Test } from "@webidlc/model";
import { quote } from "../code/text.js";
import type { Site } from "./converters.js";
import { unwrap } from "./from-script.js";

/** One question of a union's or an overload set's decision tree, about the variable `value`. */
export function condition(site: Site, test: Test, value: string, at: string): string {
  const { module } = site;
  switch (test.kind) {
    case "always":
      return "true";
    case "undefined":
      return `${value} === undefined`;
    case "nullish":
      return `${value} === undefined || ${value} === null`;
    case "callable":
      return `typeof ${value} === "function"`;
    case "object":
      return module.call("isObject", value);
    case "interface":
      return `${unwrap(site, test.name, value)} !== undefined`;
    case "buffer":
      return test.name.endsWith("Buffer")
        ? module.call(`is${test.name}`, value)
        : `${module.call("viewName", value)} === ${quote(test.name)}`;
    case "iterable":
      return `(method = ${module.call("findIteratorMethod", value, at)}) !== undefined`;
    case "async-iterable": {
      const found = `(method = ${module.call("findAsyncMethod", value, at)}) !== undefined`;
      return test.exceptStringObjects
        ? `${module.call("isObject", value)} && !${module.call("isStringObject", value)} && ${found}`
        : found;
    }
    default:
      return `typeof ${value} === "${test.kind}"`;
  }
}
