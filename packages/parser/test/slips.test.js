import { describe, expect, test } from "vitest";
import { namesIn, problemsIn, read } from "./reading.js";

/** `§` marks the place that the only problem must point at. */
function expectSlip(marked, code, words) {
  const { problems } = read(marked.replace("§", ""));
  expect(problems.map((problem) => [problem.code, problem.span.start])).toEqual([[code, marked.indexOf("§")]]);
  expect(`${problems[0].message} ${problems[0].help}`).toContain(words);
}

/** A case a line: the text, the code, and words of the message or its help. */
const cases = (table) =>
  table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" → "));

test.each(
  cases(`
  readonly §DOMString name; → missing-attribute-keyword → readonly attribute Type name
  static long §x; → missing-attribute-keyword → before its type
  long §x = 5; → missing-attribute-keyword → const
  undefined f(A §or B x); → missing-union-brackets → (A or B)
  undefined f(long a, optional sequence<A> §or B x); → missing-union-brackets → parentheses
  A §or B f(); → missing-union-brackets → (A or B)
  attribute sequence<A §or B> x; → missing-union-brackets → (A or B)
  attribute (A §| B) x; → malformed-union → joined by
  attribute (A§) x; → malformed-union → two or more
  attribute (long or §any) x; → malformed-union → cannot be a member
  attribute (Promise<long§> or long) x; → malformed-union → promise
  attribute (A or B §x; → syntax-error → found
  Promise<§void> f(); → void-type → undefined
  §f(long x); → missing-return-type → undefined f(
  undefined f(§long); → missing-name → both a type and a name
  attribute long§; → missing-name → Expected a name
  undefined f(long a §long b); → missing-comma → Missing
  undefined f(long a§,); → trailing-comma → Remove
  iterable<long,§>; → trailing-comma → after the comma
  undefined f(long a §= 1); → default-not-allowed → optional
  attribute long x §= 3; → default-not-allowed → const
  undefined f(optional long§... a); → optional-variadic → variadic
  undefined f(x§: long); → type-after-name → before the name
  attribute long §interface; → keyword-as-name → _interface
  undefined f(long §object); → keyword-as-name → _object
  long §or(); → keyword-as-name → _or
  attribute long §constructor; → reserved-identifier → reserved
  attribute long §__x; → reserved-identifier → underscore
  readonly §static attribute long x; → modifier-order → cannot follow
  §readonly iterable<long>; → modifier-order → maplike
  inherit §readonly attribute long x; → inherit-readonly → setter
  readonly §atribute long x; → misspelt-keyword → Did you mean
  attribute §Sequence<long> x; → misspelt-keyword → sequence
  attribute long §x attribute long y; → missing-semicolon → after
  undefined f(§) → missing-semicolon → after
  attribute long x§, y; → missing-semicolon → one member at a time
  attribute §unsigned int x; → malformed-type → unsigned long
  attribute §short long x; → malformed-type → not a type
  attribute record<§long, long> x; → record-key-type → DOMString
  attribute any§? x; → cannot-be-nullable → already includes null
  attribute long?§? x; → cannot-be-nullable → again
  const long§? x = 1; → cannot-be-nullable → constant
  const long x = §null; → malformed-constant → its value
  const undefined §x = 1; → malformed-constant → undefined
  const long x = §09; → malformed-number → octal
  undefined f(optional E e = §warm); → malformed-default → in quotes
  undefined f(optional D d = {§a: 1}); → malformed-default → {}
  undefined f(optional DOMString s = §'a'); → wrong-quotes → single quotes
  undefined f(optional DOMString s = §"a”); → wrong-quotes → straight
  undefined f(optional DOMString s = §"a); → unclosed-string → never closed
  attribute long§\u200B x; → unexpected-character → invisible character U+200B
  maplike<long§>; → syntax-error → maplike<Key, Value>
  [§] attribute long x; → malformed-extended-attribute → empty
  [§ImplementedAs=a.b] attribute long x; → malformed-extended-attribute → no form
  Promise<§[Clamp] long> f(); → misplaced-extended-attribute → Promise
  attribute record<§[A] DOMString, long> x; → misplaced-extended-attribute → key
  attribute (long or [§Clamp] (A or B)) x; → misplaced-extended-attribute → inside a union
  undefined f(§in Node x); → old-syntax → --dialect legacy
  undefined f(§in [Optional] long x); → old-syntax → --dialect webkit
  undefined f() §raises (E); → old-syntax → raises
  attribute long§[] x; → old-syntax → sequence<T>
  attribute dom§::Node x; → old-syntax → scoped name
  §serializer = { a, b }; → old-syntax → toJSON
  setter §creator undefined (long a, long b); → old-syntax → creator
  undefined f(§async iterable<long> x); → old-syntax → async_sequence
`),
)("in an interface: %s", (text, code, words) => {
  expectSlip(`interface A { ${text} };`, code, words);
});

test.each(
  cases(`
  interface A {§} interface B {}; → missing-semicolon → Missing
  enum A { "a" §} → missing-semicolon → };
  typedef long §A typedef long B; → missing-semicolon → Missing
  interface A §{ attribute long x; [Exposed=*] interface B {}; → missing-brace → next definition
  interface A §{ enum B { "b" }; }; → missing-brace → nested
  interface A §{ → missing-brace → end of the IDL
  interface A { §/* b → unclosed-comment → */
  interface A §extends B {}; → misspelt-keyword → Name : Parent
  A §include B; → misspelt-keyword → includes
  callback §C = (long x); → missing-return-type → callback
  interface mixin A : §B {}; → inheritance-not-allowed → mixin
  interface mixin A { §static long f(); }; → member-not-allowed → A mixin cannot have
  interface mixin A { §constructor(); }; → member-not-allowed → a constructor
  namespace A { §stringifier; }; → member-not-allowed → A namespace
  callback interface A { §attribute long x; }; → member-not-allowed → attributes
  dictionary A { §attribute long x; }; → member-not-allowed → A dictionary
  dictionary A { long §f(); }; → member-not-allowed → operations
  dictionary A { required long x = §1; }; → default-not-allowed → required
  §attribute long x; → member-not-allowed → outside
  enum §A {}; → empty-enum → no values
  enum A { §warm }; → unquoted-string → "warm"
  enum A { §“a” }; → wrong-quotes → curly quotes
  typedef §&lt B; → unexpected-character → HTML entity
  §[Exposed=*] → misplaced-extended-attribute → no definition
  §class A {}; → syntax-error → Expected a definition
  §}; → syntax-error → closes nothing
  interface §A; → old-syntax → forward declaration
  interface A : B§, C {}; → old-syntax → second parent
  interface §[Custom] A { attribute long x; }; → old-syntax → --dialect webkit
  §module m { interface A {}; }; → old-syntax → module
  §exception E { long code; }; → old-syntax → DOMException
  §#if A → old-syntax → preprocessor
`),
)("between definitions: %s", expectSlip);

describe("after an error", () => {
  const text = `interface A {
  readonly long a;
  attribute long b;
  undefined c(long or short d);
}
enum E { e };
[Exposed=*] interfase F { attribute long g; };
typedef sequence<long H
[Exposed=*] interface I {};`;

  test("every other problem is found, in order", () => {
    expect(problemsIn(text)).toEqual([
      "2:12 missing-attribute-keyword",
      "4:20 missing-union-brackets",
      "5:1 missing-semicolon",
      "6:10 unquoted-string",
      "7:13 misspelt-keyword",
      "8:23 syntax-error",
    ]);
  });

  test("the sound members and definitions are kept whole", () => {
    expect(read(text).definitions).toMatchObject([
      { name: "A", members: [{ name: "b" }] },
      { name: "I", extendedAttributes: [{ name: "Exposed" }] },
    ]);
  });

  test("the names of what was lost are given", () => {
    expect(read(text).unparsed).toEqual(["A", "E", "F", "H"]);
  });

  test("a missing semicolon loses nothing", () => {
    const slipped = "interface A {\n attribute long a\n Node b()\n}\ntypedef long C";
    expect(read(slipped)).toMatchObject({
      unparsed: [],
      definitions: [{ members: [{ name: "a" }, { name: "b" }] }, {}],
    });
    expect(namesIn(slipped)).toEqual(["A", "C"]);
  });
});
