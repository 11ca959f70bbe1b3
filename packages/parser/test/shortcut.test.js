// With `keepNodes`, webidl2's productions read everything. The shortcut must never give anything else.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "./reading.js";

function outcomeOf(text, keepNodes) {
  const { definitions, problems, unparsed } = read(text, "a.idl", { keepNodes });
  const plain = (key, value) => (key === "source" ? undefined : typeof value === "bigint" ? `${value}n` : value);
  return JSON.stringify({ definitions, problems, unparsed }, plain);
}

const expectSame = (text) => expect(outcomeOf(text, false), text).toBe(outcomeOf(text, true));

test("the platform's largest specifications read the same either way", () => {
  const folder = dirname(createRequire(import.meta.url).resolve("@webref/idl/package.json"));
  const names = readdirSync(folder).filter((name) => /^(html|dom|webgpu|webcodecs|streams)\.idl$/.test(name));
  expect(names).toHaveLength(5);
  for (const name of names) expectSame(readFileSync(join(folder, name), "utf8"));
});

const samples = [
  "[ A , B = C , D = ( E , F ) , G = * ] readonly attribute [ H ] unsigned long long ? a ;",
  "Promise < sequence < [ A ] record < DOMString , B ? > > > f ( [ A ] optional [ B ] ( C or ( D or long ) ? ) a = { } , any ... b ) ;",
  'constructor ( optional unrestricted double a = 1.5 , optional FrozenArray < any > b = [ ] , optional A c = "d" ) ;',
  "const unsigned short A = 0x1 ;",
  "[ A ] required [ B ] ( object or A ) ? a ;",
  "short a = null ;",
  '[ A = "b" ] static long f ( A callback ) ;',
  "typedef ( A or unsigned long ) ? B ;",
].map((text) => text.split(" "));
const words = [
  ...new Set(samples.flat()),
  ..."void _a _any static async undefined required getter 1x 'a' -Infinity".split(" "),
];

test("so do members with a token or two changed", () => {
  const change = fc.tuple(fc.nat(), fc.nat(1), fc.array(fc.constantFrom(...words), { maxLength: 1 }));
  const frames = fc.constantFrom(
    "interface I { @ };",
    "dictionary I { @ };",
    "namespace I { @ };",
    "@ interface I {};",
    "@",
  );
  fc.assert(
    fc.property(fc.constantFrom(...samples), fc.array(change, { maxLength: 2 }), frames, (sample, changes, frame) => {
      const tokens = [...sample];
      for (const [at, removed, added] of changes) tokens.splice(at % tokens.length, removed, ...added);
      expectSame(frame.replace("@", tokens.join(" ")));
    }),
    { seed: 1, numRuns: 1500 },
  );
});
