import { parse } from "@webidlc/parser";
import { expect, test } from "vitest";
import { mayBeInterface, PLATFORM_KINDS } from "../dist/rules/platform-names.js";
import { platformSources, problemsOf } from "./support.js";

test("what the help says of the platform's names is true", () => {
  const kinds = new Map(parse(platformSources()).definitions.map(({ name, kind }) => [name, kind]));
  expect([...PLATFORM_KINDS].filter(([name, kind]) => kinds.get(name) !== kind)).toEqual([]);
  expect([...kinds].filter(([name, kind]) => kind === "interface" && !mayBeInterface(name))).toEqual([]);
});

test.each(["EventHandler", "DOMHighResTimeStamp", "EventInit"])("--external is not offered for %s", (name) => {
  const [{ help }] = problemsOf(`callback C = undefined (${name} value);`);
  expect(help).toContain("--reference");
  expect(help).not.toContain("--external");
});
