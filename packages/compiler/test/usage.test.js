import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, interfaceNamed, project } from "../../../test/project.js";
import { parseArguments } from "../dist/command/arguments.js";
import { helpFor } from "../dist/command/help.js";
import { fileCodes } from "../dist/diagnostics/codes.js";
import { commandNames, settings } from "../dist/options/table.js";

test.each([
  ["", /Name a command: build, check/],
  ["biuld a.idl", /Unknown command "biuld"\. Did you mean "build"\?/],
  ["build a.idl --emitt esm", /Unknown flag --emitt\. Did you mean "--emit"\?/],
  ["build a.idl --constructor", /Unknown flag --constructor/],
  ["build a.idl --emit js", /--emit must be ts, esm or cjs, not "js"\.(?! Did you mean "ts")/],
  ["build a.idl --out", /--out needs a value/],
  ["build a.idl --out=", /--out needs a value/],
  ["build a.idl --out --watch", /--out needs a value/],
  ["build a.idl --watch=yes", /--watch takes no value/],
  ["check a.idl --emit esm", /--emit is a flag of build, scaffold, not of check/],
  ["check a.idl --rule off", /--rule takes CODE=LEVEL/],
])("`%s` is refused with its cause", (line, message) => {
  expect(() => parseArguments(line.split(" ").filter(Boolean))).toThrow(message);
});

test("lists gather over repeated flags and commas", () => {
  const { flags } = parseArguments("check --only A,B --only=C -D X --define Y -- --odd.idl".split(" "));
  expect(flags).toEqual({ only: ["A", "B", "C"], define: ["X", "Y"], inputs: [join(process.cwd(), "--odd.idl")] });
});

test.each([
  ["check a.idl", 0, /^$/],
  ["check bad.idl", 1, /bad\.idl:1:\d+: error/],
  ["check b.idl", 1, /b\.idl: error: No such file/],
  ["check a.idl --nope", 2, /Unknown flag --nope/],
  ["check", 2, /check needs inputs/],
  ["build a.idl", 2, /build needs --out/],
])("`%s` exits with %i and no stack trace", (line, status, message) => {
  const result = project({ "a.idl": interfaceNamed("A"), "bad.idl": "interface {" }).webidlc(line);
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("--version and --help print to standard output", () => {
  const { version } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  expect(project().webidlc("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(project().webidlc("bench --help")).toEqual({ status: 0, stdout: helpFor("bench"), stderr: "" });
});

test.each(commandNames)("the help for %s has examples that parse", (command) => {
  expect(helpFor()).toContain(`webidlc ${command} `);
  const examples = helpFor(command).match(/^ {2}webidlc .*/gm);
  for (const example of examples) expect(parseArguments(example.trim().split(" ").slice(1))).toMatchObject({ command });
});

test("the manual names every flag, and every code about files", () => {
  const manual = readFileSync(join(checkout, "docs/command.md"), "utf8");
  for (const [key, { flag }] of Object.entries(settings))
    expect(manual).toContain(`\`${flag ? `--${flag.name}` : key}`);
  for (const code of fileCodes) expect(manual).toContain(`\`${code}\``);
});
