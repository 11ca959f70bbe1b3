import { buildModel } from "@webidlc/model";
import { parse } from "@webidlc/parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { danglingNames, platformSources } from "./support.js";

const sources = platformSources();
const { definitions: platform } = parse(sources);
const errorsOf = ({ problems }) =>
  problems.filter(({ severity }) => severity === "error").map(({ message }) => message);
const sourceNamed = (name) => sources.find((source) => source.name === name);

test("the whole platform gives a closed model", () => {
  const result = buildModel(platform);
  expect(errorsOf(result)).toEqual([]);
  expect(danglingNames(result.model)).toEqual([]);
  const interfaces = platform.filter(({ kind, partial }) => kind === "interface" && !partial);
  expect(interfaces.filter(({ name }) => result.model.definitions.get(name).origin !== "input")).toEqual([]);
});

test.each(["geometry.idl", "url.idl"])("%s builds on its own", (name) => {
  expect(errorsOf(buildModel(parse([sourceNamed(name)]).definitions))).toEqual([]);
});

test("each specification builds against the platform, its own copy included", () => {
  for (const { name, text } of sources) {
    const result = buildModel(parse([{ name: "draft.webidl", text }]).definitions, { reference: platform });
    const clashes = result.problems.filter(
      ({ code }) => code === "member-in-reference" || code === "duplicate-includes",
    );
    expect([...errorsOf(result), ...clashes.map(({ message }) => message)], name).toEqual([]);
    expect(danglingNames(result.model), name).toEqual([]);
  }
});

test("with words swapped at random, IDL gives problems or a closed model", () => {
  const text = ["dom.idl", "streams.idl", "geometry.idl"].map((name) => sourceNamed(name).text).join("\n");
  const pieces = text.replace(/\/\/.*/g, "").split(/(\w+)/);
  const words = pieces.flatMap((piece, index) => (index % 2 === 1 ? [index] : []));
  const word = fc.integer({ min: 0, max: words.length - 1 }).map((index) => words[index]);
  let models = 0;
  const property = fc.property(fc.array(fc.tuple(word, word), { minLength: 20, maxLength: 60 }), (swaps) => {
    const mutant = [...pieces];
    for (const [to, from] of swaps) mutant[to] = pieces[from];
    const result = buildModel(parse([{ name: "a.webidl", text: mutant.join("") }]).definitions, { lenient: true });
    expect(result.model ? danglingNames(result.model) : []).toEqual([]);
    expect(errorsOf(result).length > 0).toBe(!result.model);
    if (result.model) models++;
  });
  fc.assert(property, { seed: 4, numRuns: 50 });
  expect(models).toBeGreaterThan(25);
});
