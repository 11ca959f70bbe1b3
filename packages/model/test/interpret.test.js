import { expect, test } from "vitest";
import { modelOf } from "./support.js";

const byName = (members, read) => Object.fromEntries(members.map((member) => [member.name, read(member.meaning)]));

test("a member's home follows from its kind, its attributes and its interface", () => {
  const { A, G } = modelOf(`
    [Exposed=*] interface A {
      attribute long plain;
      static attribute long shared;
      [LegacyUnforgeable] readonly attribute long fixed;
    };
    [Global=G, Exposed=G] interface G {
      attribute long plain;
      [Replaceable, Deletable] readonly attribute long restored;
    };`);
  const homes = ({ attributes }) => byName(attributes, ({ home }) => home);
  expect(homes(A)).toEqual({ plain: "prototype", shared: "object", fixed: "unforgeable" });
  expect(homes(G)).toEqual({ plain: "global", restored: "prototype" });
});

test("each kind of setter", () => {
  const { A } = modelOf(`[Exposed=*] interface A {
    attribute long a;
    readonly attribute long b;
    [Replaceable] readonly attribute long c;
    [PutForwards=a] readonly attribute A d;
    [LegacyLenientSetter] readonly attribute long e;
  };`);
  expect(byName(A.attributes, ({ setter }) => setter)).toEqual({
    a: { kind: "store" },
    b: undefined,
    c: { kind: "replace" },
    d: { kind: "forward", to: "a" },
    e: { kind: "ignore" },
  });
});

test("guards are handed down from the interface, less a member's exceptions", () => {
  const { A } = modelOf(`[Exposed=*, CheckSecurity] interface A {
    attribute long a;
    [DoNotCheckSecurityOnGetter] attribute long b;
    [DoNotCheckSecurity] attribute long c;
  };`);
  expect(byName(A.attributes, ({ checkedAccess }) => checkedAccess.toSorted())).toEqual({
    a: ["getter", "method", "setter"],
    b: ["method", "setter"],
    c: [],
  });
});

test("reflection has its content attribute's name and its numbers", () => {
  const { A } = modelOf(`[Exposed=*] interface A {
    [Reflect, ReflectDefault=1, ReflectRange=(1, 1000)] attribute unsigned long colSpan;
    [ReflectSetter="for"] attribute DOMString htmlFor;
    [Reflect] attribute A? element;
  };`);
  expect(byName(A.attributes, ({ reflection }) => reflection)).toEqual({
    colSpan: { name: "colspan", extent: "both", nonNegative: false, default: 1, range: [1, 1000] },
    htmlFor: { name: "for", extent: "setter", nonNegative: false },
    element: undefined,
  });
});

test("meanings are frozen, and the raw attributes stay", () => {
  const { A } = modelOf("[Exposed=*] interface A { [SameObject] readonly attribute A self; };");
  const [{ meaning, extendedAttributes }] = A.attributes;
  expect(meaning.cache).toBe("object");
  expect(Object.isFrozen(meaning)).toBe(true);
  expect(extendedAttributes.map(({ name }) => name)).toEqual(["SameObject"]);
});
