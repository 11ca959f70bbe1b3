// Gives a parse or link error its place. The engine's stack has only the loader's frames.
import vm from "node:vm";
import { shortened } from "../urls.js";

const rethrower = "webidlc:rethrow";

/**
 * Node knows where in a module such an error lies, but tells only when the error leaves a script: it then starts the
 * stack with the place, the line's text and a row of carets. Far into a long line there are no carets.
 */
function enginePlaceOf(error: object): string | undefined {
  Reflect.set(error, "stack", "");
  try {
    vm.runInNewContext("throw error", { error }, { filename: rethrower });
  } catch {
    // Only its stack is wanted.
  }
  const [, url, line, indent] = /^(.+):(\d+)\n.*\n(?:([ \t]*)\^)?/.exec(String(Reflect.get(error, "stack"))) ?? [];
  if (url === undefined || url === rethrower) return undefined;
  return `${shortened(url)}:${line}:${indent === undefined ? 0 : indent.length + 1}`;
}

/** `url` is the place of an error that the engine did not find in source text. */
export function placed(error: unknown, url: string): unknown {
  const object = Object(error);
  const place = enginePlaceOf(object) ?? `${shortened(url)}:0:0`;
  Reflect.set(object, "stack", `${object.name}: ${object.message}\n    at ${place}`);
  return error;
}
