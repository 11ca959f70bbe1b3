// docs/rules.md has each rule's plain case. These are the cases that something hides, and the near misses.
import { buildModel } from "@webidlc/model";
import { describe, expect, test } from "vitest";
import { codesOf, definitionsOf, problemsOf, textAt } from "./support.js";

const INDEXED = "readonly attribute unsigned long length; getter long (unsigned long i);";

test.each([
  ["annotation-nullable", "typedef ArrayBufferView? V; interface A { undefined f([AllowShared] V v); };"],
  ["put-forwards-nullable", "typedef A? T; interface A { attribute long n; [PutForwards=n] readonly attribute T a; };"],
  ["getter-only-inherited", `interface P { ${INDEXED} }; interface A : P { iterable<long>; };`],
  ["global-overload", "[Global=G] interface G {}; interface mixin M { long f(); long f(long a); }; G includes M;"],
  ["duplicate-member", "interface mixin M { const long a = 1; }; interface A { static long a(); }; A includes M;"],
  ["duplicate-member", "interface mixin M { attribute long a; }; partial interface mixin M { attribute long a; };"],
  ["duplicate-member", "namespace N { readonly attribute long a; long a(); };"],
  ["static-and-regular-member", "[Global=G] interface G { long f(); static long f(); };"],
  ["duplicate-stringifier", "interface mixin M { stringifier; }; interface A { stringifier; }; A includes M;"],
  ["parent-kind", "interface A {}; typedef A T; interface B : T {};"],
  ["inheritance-cycle", "interface A : A {};"],
  ["typedef-cycle", "typedef (long or sequence<B>) A; typedef record<DOMString, A> B;"],
  ["attribute-type", "typedef record<DOMString, long> R; interface A { attribute (long or R)? a; };"],
  ["tojson-not-operation", "interface A { static object toJSON(); };"],
  ["tojson-not-operation", "dictionary D { long toJSON; };"],
  ["tojson-type", "dictionary P { any a; }; dictionary D : P {}; interface A { record<DOMString, D> toJSON(); };"],
  ["dictionary-argument-optional", "dictionary D {}; interface A { undefined f((D or long) d, optional long x); };"],
  ["dictionary-argument-optional", "dictionary D {}; [LegacyFactoryFunction=F(D d)] interface A {};"],
  ["dictionary-includes-itself", "dictionary A { B b; }; dictionary B : A {};"],
  ["dictionary-default-cycle", "dictionary A { (B or long) b = {}; }; dictionary B : A {};"],
  [
    "inherited-dictionary-member",
    "dictionary A {}; partial dictionary A { long x; }; dictionary B : A {}; dictionary C : B { long x; };",
  ],
  ["value-out-of-range", "dictionary D { float f = 1e39; };"],
  ["value-out-of-range", "dictionary D { unsigned long long n = 18446744073709551616; };"],
  ["value-type", "interface A { const long X = 1.5; };"],
  ["value-type", "dictionary D { long n = []; };"],
  ["special-key-type", "interface A { getter long (DOMString k); deleter undefined (unsigned long i); };"],
  ["indexed-without-length", "interface A { attribute double length; getter long (unsigned long i); };"],
  ["overload-same-call", "interface A { undefined f(long... a); undefined f(DOMString... a); };"],
  ["overload-indistinguishable", "interface A { constructor(long? a); constructor(DOMString? a); };"],
  ["overload-indistinguishable", "interface A { undefined f(Promise<long> a); undefined f(long a); };"],
  ["overload-indistinguishable", "[LegacyFactoryFunction=F(long a), LegacyFactoryFunction=F(float a)] interface A {};"],
  [
    "overload-indistinguishable",
    "interface A { undefined f(long a, long... b); undefined f(long a, short b, short c); };",
  ],
  ["overload-indistinguishable", "interface A { long f([AllowAny] any a); long f(long a); long f(short a); };"],
  [
    "overload-indistinguishable",
    "interface A { long f([AllowAny] any a, A b); long f(long a, A b); long f(long a, long b); };",
  ],
  ["overload-prefix-type", "interface A { undefined f([Clamp] long a, long b); undefined f(long a, DOMString b); };"],
  ["collection-with-indexed-getter", `interface P { ${INDEXED} }; interface A : P { maplike<long, long>; };`],
  ["collection-inherited-name", "interface P { attribute long add; }; interface A : P { setlike<long>; };"],
  ["collection-override", "interface A { maplike<long, long>; undefined delete(long key); };"],
  ["nullable-twice", "typedef (long? or DOMString)? U;"],
  ["nullable-union-dictionary", "dictionary D {}; typedef long? N; typedef (N or (D or boolean)) U;"],
  ["observable-array-place", "typedef ObservableArray<long> O; interface A { attribute FrozenArray<O> a; };"],
  ["frozen-array-place", "typedef FrozenArray<long> F; interface A { F f(); };"],
  ["annotation-union-member", "callback C = undefined ([AllowShared] BufferSource s);"],
  ["annotation-type", "typedef [LegacyNullToEmptyString] ByteString S;"],
  ["clamp-and-enforce-range", "typedef [Clamp, EnforceRange] long L;"],
  ["range-on-read-only", "interface A { readonly attribute FrozenArray<[EnforceRange] long> a; };"],
  ["extended-attribute-place", "typedef [SecureContext] long L;"],
  ["extended-attribute-place", "interface A { [Clamp] long f(); };"],
  ["extended-attribute-place", "namespace N { [Replaceable] readonly attribute long a; };"],
  ["extended-attribute-place", "interface A {}; [LegacyNoInterfaceObject] partial interface A {};"],
  ["extended-attribute-place", "interface A { [CachedAttribute] long f(); };"],
  ["extended-attribute-place", "interface A { long f([Missing=Null] long a); };"],
  ["extended-attribute-form", "interface A { [CallWith=(Realm, Window)] long f(); };"],
  ["extended-attribute-form", "interface A { [Length=-1] constructor(); };"],
  ["extended-attribute-form", "interface A { [Reflect, ReflectRange=1] attribute long a; };"],
  ["extended-attribute-form", "[LegacyFactoryFunction=F] interface A {};"],
  [
    "extended-attribute-conflict",
    "[Global=G] interface G {}; [LegacyOverrideBuiltIns] partial interface G { getter long (DOMString n); };",
  ],
  ["old-extended-attribute", "typedef [TreatNullAs=EmptyString] DOMString S;"],
  ["reserved-identifier", "[LegacyWindowAlias=_constructor] interface A {};"],
  ["global-property-clash", "[LegacyWindowAlias=(B, B)] interface A {};"],
  ["global-property-clash", "[LegacyFactoryFunction=F()] interface A {}; [LegacyFactoryFunction=F()] interface B {};"],
  ["global-property-clash", "[LegacyFactoryFunction=F(), LegacyWindowAlias=F] interface A {};"],
  ["global-member", `[Global=G] interface G {}; partial interface G { ${INDEXED} };`],
  ["exposed-member-wider", "[Exposed=DedicatedWorker] interface A { [Exposed=Worker] long f(); };"],
  ["condition-repeated", "[SecureContext] namespace N {}; partial namespace N { [SecureContext] long f(); };"],
  [
    "secure-context-isolated",
    "[CrossOriginIsolated] interface A {}; interface mixin M { [SecureContext] long f(); }; A includes M;",
  ],
  ["exception-name", 'interface AbortError : DOMException { constructor(optional DOMString message = ""); };'],
])("%s: %s", (code, text) => {
  expect(codesOf(text)).toEqual([code]);
});

test("a partial's condition cannot be dodged by overloading from outside it", () => {
  const text = "interface A { long f(); }; [SecureContext] partial interface A { long f(long a); };";
  expect(codesOf(text)).toEqual(["overload-across-definitions", "overload-exposure"]);
});

test.each([
  "interface A { long f(long constructor, long toString); static long f(); attribute long prototype; };",
  "dictionary D {}; callback C = undefined (D? a, D b); interface A { D? f(D d, long x); };",
  "dictionary P { required long a; }; dictionary D : P {}; interface A { long f(D d); };",
  "dictionary P {}; dictionary D : P { P p = {}; Promise<D> later; };",
  "interface P { iterable<long, long>; }; interface A : P { long keys(); };",
  "interface A { maplike<long, long>; A set(long k, long v); boolean delete(long k); undefined clear(); };",
  "interface mixin M { attribute ObservableArray<long?> a; attribute FrozenArray<long>? b; };",
  "interface P { readonly attribute long a; }; interface A : P { inherit attribute [Clamp] long a; };",
  "interface P { attribute long _enum; }; interface A { [PutForwards=_enum] readonly attribute P p; };",
  "[Exposed=Worker] interface P {}; [Exposed=DedicatedWorker] interface A : P {};",
  "interface A { [Exposed=(Window, Worker)] long f(); [Exposed=(Worker, Window)] long f(long a); };",
  "interface A { long f(A? a); long f([AllowAny] any a); long f(long a); };",
  "interface A { [Custom] long f(long a); [Custom] long f(double a); };",
  "[LegacyNoInterfaceObject] interface F { static attribute long a; }; [LegacyFactoryFunction=F()] interface A {};",
  '[Serializable, Transferable] interface A { [HTMLConstructor] constructor(); [CEReactions, Reflect="b", ReflectRange=(1, 9), ReflectDefault=1] attribute long a; };',
])("valid: %s", (text) => {
  expect(codesOf(text)).toEqual([]);
});

describe("problems", () => {
  test.each([
    ["int", "long"],
    ["string", "DOMString"],
    ["bool", "boolean"],
    ["Elemnet", "Element"],
    ["uint8array", "Uint8Array"],
  ])("suggest %s → %s, and the two ways out", (written, meant) => {
    const [{ help }] = problemsOf(`interface Element {}; typedef ${written} T;`);
    expect(help).toMatch(new RegExp(`^Did you mean \`${meant}\`\\?.*--external ${written}.*--reference`));
  });

  test("suggest nothing that is far off", () => {
    expect(problemsOf("interface Element {}; typedef Banana T;")[0].help).not.toContain("Did you mean");
  });

  test("do not follow from an unknown type", () => {
    const text = `typedef Typo T; interface A { [SameObject] readonly attribute T? a; const T X = 1;
      undefined f([Clamp] T a, optional (T or long) b = "x"); undefined f(long a); T toJSON(); };`;
    expect(codesOf(text)).toEqual(["unknown-type"]);
  });

  test("are given once for a mixin with many hosts", () => {
    const text =
      "interface mixin M { const long name = 1; }; interface A {}; interface B {}; A includes M; B includes M;";
    expect(codesOf(text)).toEqual(["constant-name"]);
  });

  test("point to the related places, in any file, and come in the order of the files", () => {
    const first = definitionsOf(
      "[Exposed=*] interface A { attribute long x; };\nA includes M; typedef Typo T;",
      "first.webidl",
    );
    const second = definitionsOf("interface mixin M { long x(); };", "second.webidl");
    const { problems } = buildModel([...first, ...second]);
    const place = ({ span }) => `${span.source.name} ${textAt(span)}`;
    expect(problems.map(place)).toEqual(["first.webidl Typo", "second.webidl x"]);
    expect(problems[1].related.map((each) => `${place(each)}: ${each.message}`)).toEqual([
      "first.webidl x: first defined here",
      "first.webidl A: included here",
    ]);
  });

  test("cover members that only syntax made by a program can misplace", () => {
    const [{ members }, namespace] = definitionsOf("interface A { attribute long a; }; [Exposed=*] namespace N {};");
    const { model, problems } = buildModel([{ ...namespace, members }], { lenient: true });
    expect(problems).toMatchObject([
      { code: "member-not-allowed", message: "A namespace cannot have a writable attribute." },
    ]);
    expect(model.definitions.get("N").attributes).toEqual([]);
  });
});
