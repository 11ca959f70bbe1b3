// Whatever a dialect accepts has its effect, has no meaning in JavaScript, or is reported.
import { check } from "@webidlc/compiler";
import { migrate } from "@webidlc/parser";
import { expect, test } from "vitest";
import { dialectAttributes } from "../../packages/parser/dist/dialects/attribute-table.js";
import { attributesWithoutEquivalent } from "../../packages/parser/dist/dialects/ignored-attributes.js";
import { sourcesOf } from "./support.js";

const findings = (idl, dialect = "legacy") =>
  check(sourcesOf(idl), { dialect }).map(({ severity, code }) => `${severity} ${code}`);

test("an attribute without equivalent is reported by a build and by a migration", () => {
  const names = attributesWithoutEquivalent.flatMap((each) => each.names);
  const sources = sourcesOf(`interface A { [${names.join(", ")}] attribute long a; };`);
  for (const problems of [check(sources, { dialect: "legacy" }), migrate(sources, { dialect: "legacy" }).problems])
    expect(problems.map(({ message }) => /^\[(\w+)\] has no equivalent/.exec(message)?.[1])).toEqual(names);
});

test("it is reported once a file, with a count", () => {
  const idl = (name) => `interface ${name} { [ChromeOnly] void f(); [ChromeOnly] void g(); };`;
  const problems = check(sourcesOf([idl("A"), idl("B")]), { dialect: "legacy" });
  expect(problems.map(({ file }) => file)).toEqual(["a.idl", "b.idl"]);
  expect(problems[0].message).toMatch(/2 times in this file: every script sees what it hid/);
});

test("an interface's attribute is reported on a dictionary", () => {
  const names = [
    "Constructor",
    "NamedGetter",
    "IndexGetter",
    "Stringifies",
    "ImplementedOn",
    "CustomCall",
    "ArrayClass",
  ];
  expect(names.filter((name) => !dialectAttributes.some((each) => each.names.includes(name)))).toEqual([]);
  expect(findings(`[${names.join(", ")}] dictionary D {};`)).toEqual(
    names.map(() => "warning extended-attribute-place"),
  );
});

test.each([
  ["interface A {}; [ArrayClass] interface B : A {};", "no-equivalent"],
  ["[Callback=FunctionOnly] interface A { const long N = 1; void f(); };", "no-equivalent"],
  ["[PrototypeRoot] interface R {}; interface M {}; interface A : M, R {};", "no-equivalent"],
  ["[Stringifies=missing] interface A {};", "no-equivalent"],
  ["[GlobalContext=Worklet] interface A {};", "no-equivalent"],
  ["interface A { [TreatNonCallableAsNull] attribute A? a; };", "no-equivalent"],
  ["[Callable=missing] interface A {};", "no-equivalent"],
  ["[ImplementedOn] interface A {};", "no-equivalent"],
  ['[JSImplementation="Missing"] interface A {};', "no-equivalent"],
  ["interface A { [Custom=CallPrologue] void f(); };", "no-equivalent"],
  ["[Global=W, JSCustomDefineOwnProperty] interface W {};", "no-equivalent"],
  ["[NamespaceObject] module m { [NamedConstructor=B] interface A {}; };", "no-equivalent"],
  ["interface A {}; [CustomGetOwnPropertySlot] partial interface A {};", "extended-attribute-place"],
  ["interface m {}; [NamespaceObject] module n { [NamespaceObject] module m {}; };", "renamed-definition"],
])("%s", (idl, code) => {
  expect(findings(idl)).toEqual([`warning ${code}`]);
});

test.each([
  "[ImplementedOn=Missing] interface A { void f(); };",
  "[ImplementedOn=Missing, NoInterfaceObject] interface A { void f(); };",
  "[Supplemental] exception Missing { const long N = 1; };",
  '[JSImplementation="A"] interface A {};',
])("a build passes with %s", (idl) => {
  expect(findings(idl).filter((each) => each.startsWith("error"))).toEqual([]);
});

test.each([
  "[V8DependentLifeTime] interface A {};",
  "[PrototypeRoot] interface R {}; interface M {}; interface A : R, M {};",
  "[PrivateIdentifier, PublicIdentifier] interface A {};",
  '[JSImplementation="@example.org/thing;1"] interface A {};',
])("nothing is lost in %s", (idl) => {
  expect(findings(idl)).toEqual([]);
});

test("a migration lists the modules and the raises clauses that it leaves out", () => {
  const idl = "module m { interface A { [Pure] void f() raises (E); attribute long a setter raises (E); }; };";
  expect(migrate(sourcesOf(idl), { dialect: "legacy" }).problems.map(({ message }) => message)).toEqual([
    "Left out of this file, as they have no effect: `module`, [Pure], `raises`",
  ]);
});

test.each([
  ["[Exposed=*, NamespaceObject=b] namespace a {};", "error legacy-namespace-target"],
  ["[Exposed=*, NamespaceObject=a] namespace a {};", "error legacy-namespace-target"],
  ["[Exposed=*] interface A {}; [Exposed=*, ArrayClass] interface B : A {};", "warning extended-attribute-place"],
])("in standard IDL: %s", (idl, expected) => {
  expect(findings(idl, "standard")).toEqual([expected]);
});
