// What the model holds for IDL that breaks a rule, where the problem is only a warning.
import { expect, test } from "vitest";
import { modelOf, namesOf } from "./support.js";

const lenient = (text) => modelOf(text, { lenient: true });

test("a constructor declared twice is one overload", () => {
  const { A } = modelOf("interface A { constructor(); }; partial interface A { constructor(); };");
  expect(A.constructors.overloads).toHaveLength(1);
});

test("an optional dictionary with no default, or with null, is empty when missing", () => {
  const { C } = modelOf(`dictionary D {}; dictionary R { required long r; };
    callback C = undefined (optional D a, optional D b = null, optional R c, [Missing=Null] optional D d);`);
  expect(C.arguments.map((each) => each.default?.kind)).toEqual([
    "empty-dictionary",
    "empty-dictionary",
    undefined,
    undefined,
  ]);
});

test("misplaced extended attributes are left out, and unknown ones stay", () => {
  const { A } = modelOf("interface A { [SameObject, Replaceable, Mine] object f(); };");
  expect(namesOf(A.operations[0].overloads[0].extendedAttributes)).toEqual(["Mine"]);
});

test("a stray argument does not switch [SecureContext] off", () => {
  expect(modelOf("[SecureContext=No] interface A {};").A.exposure.secureContext).toBe(true);
});

test("[LegacyUnforgeable] on an interface reaches its regular members", () => {
  const { A } = modelOf("[LegacyUnforgeable] interface A { attribute long a; static attribute long b; };");
  expect(A.attributes.map((each) => namesOf(each.extendedAttributes))).toEqual([["LegacyUnforgeable"], []]);
});

test("arguments get different names", () => {
  expect(namesOf(modelOf("callback C = undefined (long x, long x, long x_1);").C.arguments)).toEqual([
    "x",
    "x_1",
    "x_1_2",
  ]);
});

test("of two members with one name the first stays, unless a partial amends it", () => {
  const { A, D } =
    lenient(`interface A { attribute long a; long a(); attribute long b; }; partial interface A { attribute double b; };
    dictionary D { long x; }; partial dictionary D { double x; };`);
  expect([...A.attributes, ...D.fields].map(({ type }) => type.name)).toEqual(["long", "double", "double"]);
  expect(A.operations).toEqual([]);
});

test("a mixin's member that clashes in one host stays in another", () => {
  const { A, B } = lenient(
    "interface mixin M { long x(); }; interface A { attribute long x; }; interface B {}; A includes M; B includes M;",
  );
  expect([namesOf(A.operations), namesOf(B.operations)]).toEqual([[], ["x"]]);
});

test("a special operation that cannot be one is a plain operation", () => {
  const { A } = lenient(
    "interface A { setter undefined put(DOMString k, long v); getter long (boolean k); iterable<long>; };",
  );
  expect([namesOf(A.operations), A.special, A.collections]).toEqual([["put"], {}, []]);
});

test("values are made to fit where that is plain", () => {
  const { A, D } = lenient(`typedef DOMString S; interface A { const long ALL = 0xFFFFFFFF; const S NO = 1; };
    dictionary D { boolean a = 0; long b = "x"; D c = {}; };`);
  expect(A.constants.map(({ value }) => value)).toEqual([-1]);
  expect(D.fields.map((field) => field.default?.value)).toEqual([false, undefined, undefined]);
  expect(D.fields[2].default).toBeUndefined();
});

test("a callback interface with no operation is any object", () => {
  expect(lenient("callback interface C { const long X = 1; }; typedef C T;").T.type.kind).toBe("object");
});

test("overloads take the first one's exposure and unforgeability", () => {
  const { A } = lenient(`interface A { [SecureContext] long f(); [LegacyUnforgeable] long f(long a);
    [LegacyUnforgeable] long g(); long g(long a); };`);
  const describe = ({ exposure, extendedAttributes }) => [
    exposure.secureContext,
    namesOf(extendedAttributes).includes("LegacyUnforgeable"),
  ];
  expect(A.operations.map(({ overloads }) => overloads.map(describe))).toEqual([
    [
      [true, false],
      [true, false],
    ],
    [
      [false, true],
      [false, true],
    ],
  ]);
});

test("an extended attribute in a wrong form has no effect", () => {
  const { A } = lenient(`[Exposed=1] interface A {};
    [ImplementedAs="a b"] partial interface A { attribute [TreatNullAs=Zero] DOMString a; };`);
  expect([A.exposure.globals, A.attributes[0].supplement, A.attributes[0].type.nullAs]).toEqual([
    "*",
    undefined,
    undefined,
  ]);
});
