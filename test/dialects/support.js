import { migrate } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import { setUp } from "../support/bindings.js";
import { collect } from "../support/gc.js";

export const sourcesOf = (idl) =>
  [idl].flat().map((text, index) => ({ name: `${String.fromCharCode(97 + index)}.idl`, text }));

/** The migrated sources. `--define` is withheld, so conditions have to survive. */
export function migrated(idl, dialect) {
  const { files, problems } = migrate(sourcesOf(idl), { dialect });
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  return [...files].map(([name, text]) => ({ name, text }));
}

/**
 * Gives a `test` that runs twice: on the IDL as it is, and on its migration read as standard IDL.
 * `idl` is a text or a list of files' texts. The body gets `start(implementations, { define, ...installOptions })`.
 */
export function testsFor(dialect) {
  const ways = {
    direct: (idl) => [sourcesOf(idl), dialect],
    migrated: (idl) => [migrated(idl, dialect), "standard"],
  };
  return (title, idl, body) =>
    describe(title, () => {
      test.each(Object.keys(ways))("%s", (way) => {
        const [sources, readAs] = ways[way](idl);
        return body(starter(sources, readAs));
      });
    });
}

/** `o` is `new T()` where script can make one, and `impl` its implementation. */
export function starter(sources, dialect) {
  return async (implementations = {}, { define, ...install } = {}) => {
    const { window, realm } = await setUp(sources, implementations, { compile: { dialect, define }, install });
    const o = implementations.T && window.T?.length === 0 ? new window.T() : undefined;
    return { w: window, realm, o, impl: o && realm.unwrap(o) };
  };
}

/** The name of what the action throws. */
export function failure(action) {
  try {
    action();
  } catch (error) {
    return error.name;
  }
  return "nothing";
}

/** A class whose named methods record their arguments in `calls`, and its constructor's in `given`. */
export function recorder(...methods) {
  class Recorder {
    calls = [];
    constructor(...given) {
      this.given = given;
    }
  }
  for (const name of methods) {
    Recorder.prototype[name] = function (...given) {
      this.calls.push(given);
    };
  }
  return Recorder;
}

/** Plain data from another realm, as this realm's. */
export const plain = (value) => JSON.parse(JSON.stringify(value));

export async function collectGarbage() {
  await new Promise((resolve) => setImmediate(resolve));
  collect();
}
