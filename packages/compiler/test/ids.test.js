import { expect, test } from "vitest";
import { isInstalled, isWithin, normalizeId } from "../dist/imports/ids.js";

test.each([
  ["C:\\app\\idl\\a.webidl", "C:/app/idl/a.webidl"],
  ["c:/app/idl\\a.webidl", "C:/app/idl/a.webidl"],
  ["\\\\server\\share\\a.webidl", "//server/share/a.webidl"],
  ["/app/odd\\name.webidl", "/app/odd\\name.webidl"],
])("%s is spelt %s", (id, expected) => {
  expect(normalizeId(id)).toBe(expected);
});

test.each([
  ["C:/app/node_modules/dep/a.webidl", true],
  ["C:\\app\\node_modules\\dep\\a.webidl", true],
  ["/app/node_modules/dep/a.webidl", true],
  ["C:/app/my_node_modules/a.webidl", false],
])("whether %s is a dependency's", (id, expected) => {
  expect(isInstalled(id)).toBe(expected);
});

test.each([
  ["C:\\app\\idl", "c:/app/idl/a.webidl", true],
  ["C:\\", "C:/a.webidl", true],
  ["C:\\app\\idl", "C:/app/idl2/a.webidl", false],
  ["C:\\app", "D:/app/a.webidl", false],
  ["/app/idl", "/app/idl/a.webidl", true],
])("whether %s holds %s", (folder, id, expected) => {
  expect(isWithin(folder, id)).toBe(expected);
});
