import { readFileSync } from "node:fs";
import { ruleCodes } from "@webidlc/model";
import { locate } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import { checkExample } from "./examples.js";
import { danglingNames } from "./support.js";

const page = readFileSync(new URL("../../../docs/rules.md", import.meta.url), "utf8");
const SECTION = /^### `(.+)`\n\n\*\*(.+?)\.\*\*([^]*?)```webidl\n\/\/ Wrong\n([^]*?)\n\n\/\/ Right\n([^]*?)\n```/gm;
const sections = [...page.matchAll(SECTION)].map(([, code, level, prose, wrong, right]) => ({
  code,
  level,
  prose,
  wrong,
  right,
}));

/** The message under the wrong example, and the place that its mark points to. `→` points to none. */
function markOf(example) {
  const lines = example.split("\n");
  const MARK = /^(?:(\/\/ *)\^|\/\/ Column (\d):|\/\/ →) (.*)$/;
  const line = lines.findIndex((text) => MARK.test(text));
  const [, indent, number, message] = MARK.exec(lines[line]);
  const column = indent ? indent.length + 1 : Number(number);
  return { message, position: column ? { line, column } : undefined };
}

test("the page has every code, in the order of the list", () => {
  expect(sections.map(({ code }) => code)).toEqual(ruleCodes);
});

describe.each(sections)("$code", ({ code, level, prose, wrong, right }) => {
  const turnedOn = level === "Off" ? { rules: { [code]: "warning" } } : {};

  test("the wrong example draws it, with the message and position shown", () => {
    const severity = level.toLowerCase().endsWith("error") ? "error" : "warning";
    const { message, position } = markOf(wrong);
    const { problems } = checkExample(wrong, turnedOn);
    expect(problems).toMatchObject([{ code, severity, message, help: expect.stringMatching(/\w/) }]);
    if (position) expect(locate(problems[0].span.source, problems[0].span.start)).toEqual(position);
  });

  test("the right example draws nothing", () => {
    expect(checkExample(right, turnedOn).problems).toEqual([]);
  });

  test(`its level is: ${level}`, () => {
    expect(checkExample(wrong, { rules: { [code]: "error" } }).problems).toMatchObject([{ severity: "error" }]);
    if (level === "Off") expect(checkExample(wrong).problems).toEqual([]);
    expect(prose.includes("_Meaning:_")).toBe(level === "Error" || level === "Warning");

    for (const options of [{ lenient: true }, { rules: { [code]: "off" } }]) {
      const { model } = checkExample(wrong, options);
      if (level === "Always an error") expect(model).toBeUndefined();
      else expect(danglingNames(model)).toEqual([]);
    }
  });
});
