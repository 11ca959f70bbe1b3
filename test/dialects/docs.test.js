import { readFileSync } from "node:fs";
import { check } from "@webidlc/compiler";
import { migrate } from "@webidlc/parser";
import { expect, test } from "vitest";
import { dialectAttributes } from "../../packages/parser/dist/dialects/attribute-table.js";
import {
  attributesWithoutEquivalent,
  engineAttributes,
} from "../../packages/parser/dist/dialects/ignored-attributes.js";
import { dialectCodes } from "../../packages/parser/dist/dialects/index.js";
import { pages, withTables } from "./doc-tables.js";
import { sourcesOf } from "./support.js";

const [dialects, own] = pages.map((page) => readFileSync(page, "utf8"));
const blocksIn = (page) => [...page.matchAll(/```webidl\n([^]*?)```/g)].map((match) => match[1]);

test("the tables are those of the code; `node test/dialects/doc-tables.js` updates them", () => {
  const unpadded = (page) => page.replace(/ +/g, " ").replace(/-{3,}/g, "---");
  for (const page of [dialects, own]) expect(unpadded(page)).toBe(unpadded(withTables(page)));
});

test("every code is explained", () => {
  expect(Object.keys(dialectCodes).filter((code) => !dialects.includes(`\`${code}\``))).toEqual([]);
});

test("the example migrates as shown", () => {
  const [before, after] = blocksIn(dialects);
  expect(migrate(sourcesOf(before), { dialect: "webkit" }).files.get("a.idl")).toBe(after);
});

test("the examples of own attributes are valid", () => {
  expect(blocksIn(own).length).toBeGreaterThan(3);
  for (const block of blocksIn(own)) expect(check(sourcesOf(block), { define: ["ENABLE_AUDIO"] })).toEqual([]);
});

test("an attribute has one entry", () => {
  const names = [
    ...[...dialectAttributes, ...attributesWithoutEquivalent].flatMap((each) => each.names),
    ...Object.values(engineAttributes).flat(),
  ];
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test("an attribute that is listed as having no effect has none", () => {
  const all = Object.values(engineAttributes).flat().join(", ");
  const lowered = (attributes) =>
    migrate(sourcesOf(`[${attributes}] interface A { [${attributes}] void f([${attributes}] long a); };`), {
      dialect: "webkit",
    });
  expect(lowered(all).files).toEqual(lowered("").files);
  expect(lowered(all).problems.map(({ code }) => code)).toEqual(["not-migrated"]);
});
