import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { limits } from "@webidlc/parser";
import { expect, test } from "vitest";
import { readingCodes } from "../dist/codes.js";
import { read } from "./reading.js";

const page = (name) => readFileSync(new URL(`../../../docs/${name}`, import.meta.url), "utf8");

const sections = page("syntax-errors.md")
  .split(/^### /m)
  .slice(1)
  .map((text) => [text.split("\n")[0], text]);

function problemsOf([, language, example]) {
  return read(language === "js" ? runInNewContext(example) : example, language === "html" ? "a.html" : "a.idl")
    .problems;
}

test("the page of syntax errors lists every code once", () => {
  expect(sections.map(([code]) => code).sort()).toEqual(Object.keys(readingCodes).sort());
});

test.each(sections)("the examples of %s are true", (code, text) => {
  const [wrong, right] = [...text.matchAll(/```(\w+)\n(.*?)```/gs)].map(problemsOf);
  expect(wrong.at(-1)).toMatchObject({ code, severity: text.includes("A warning.") ? "warning" : "error" });
  if (code !== "too-many-problems") expect(wrong).toHaveLength(1);
  expect(wrong.at(-1).help).toMatch(/\w/);
  expect(right.map((each) => each.code)).toEqual([]);
});

test.each(Object.entries(limits))("the page of inputs states the limit %s", (name, value) => {
  const shown = name.endsWith("Size") ? `${value / 2 ** 20} MiB` : value.toLocaleString("en-US");
  expect(page("inputs.md")).toContain(` ${shown} |`);
});
