import { expect, test } from "vitest";
import { descriptor, expectThrow, flags, setUp } from "./support.js";

class Link {
  href = "";
}
class Base {
  size = 1;
  mode = "open";
  maybe = null;
  replaceable = 2;
  lenient = 3;
  quiet = 4;
  trusted = true;
  link = new Link();
  noLink = null;
  late = null;
  name = "plain";
  get same() {
    return new Link();
  }
  check() {}
}
class Heir extends Base {
  $Heir$name = 7;
}
const { window, realm } = await setUp(
  `enum Mode { "open", "closed" };
   [Exposed=*] interface Link { attribute USVString href; };
   [Exposed=*] interface Base {
     constructor();
     readonly attribute long size;
     attribute Mode mode;
     attribute Mode? maybe;
     attribute DOMString name;
     [Replaceable] readonly attribute long replaceable;
     [LegacyLenientThis] attribute long lenient;
     [LegacyLenientSetter] readonly attribute long quiet;
     [LegacyUnforgeable] readonly attribute boolean trusted;
     [LegacyUnforgeable] undefined check();
     [PutForwards=href] readonly attribute Link link;
     [PutForwards=href] readonly attribute Link? noLink;
     [SameObject] readonly attribute Link same;
     [SameObject] readonly attribute Link? late;
   };
   [Exposed=*] interface Heir : Base { constructor(); inherit attribute long size; attribute long name; };`,
  { Link, Base, Heir },
);
const accessors = (name) => descriptor(window.Base.prototype, name);

test("an attribute is a pair of the realm's functions", () => {
  const { get, set } = accessors("name");
  expect([get.name, get.length, set.name, set.length]).toEqual(["get name", 0, "set name", 1]);
  expect([flags(window.Base.prototype, "name"), accessors("size").set]).toEqual(["ec", undefined]);
  expect([get instanceof window.Function, set instanceof window.Function]).toEqual([true, true]);
});

test("the receiver is checked before the value converts, and errors name the attribute", () => {
  expectThrow(() => accessors("name").set.call({}, Symbol()), window.TypeError, "Illegal invocation");
  expectThrow(() => window.Base.prototype.name, window.TypeError, "read the 'name' property from 'Base'");
  expectThrow(() => (new window.Base().name = Symbol()), window.TypeError, "set the 'name' property on 'Base'");
});

test("a setter called with nothing converts undefined", () => {
  const base = new window.Base();
  expect([accessors("name").set.call(base), base.name]).toEqual([undefined, "undefined"]);
});

test("an enumeration ignores other strings; a nullable one converts as any other type does", () => {
  const base = new window.Base();
  base.mode = ["closed"];
  base.mode = "ajar";
  expect(base.mode).toBe("closed");
  expectThrow(() => (base.mode = Symbol()), window.TypeError);
  expectThrow(() => (base.maybe = "ajar"), window.TypeError);
});

test("inherit adds a setter, and an attribute of another type has a name of its own", () => {
  const derived = new window.Heir();
  derived.size = "5";
  derived.name = "8";
  expect([accessors("size").get.call(derived), derived.name, accessors("name").get.call(derived)]).toEqual([
    5,
    8,
    "plain",
  ]);
});

test("[Replaceable]", () => {
  const base = new window.Base();
  base.replaceable = "as it is";
  expect([base.replaceable, flags(base, "replaceable")]).toEqual(["as it is", "wec"]);
  delete base.replaceable;
  expect(base.replaceable).toBe(2);
  expectThrow(() => (Object.freeze(base).replaceable = 1), window.TypeError);
  expectThrow(() => accessors("replaceable").set.call({}, 1), window.TypeError);
});

test("[LegacyLenientThis] and [LegacyLenientSetter]", () => {
  expect([accessors("lenient").get.call({}), accessors("lenient").set.call(1, Symbol())]).toEqual([
    undefined,
    undefined,
  ]);
  const base = new window.Base();
  base.quiet = Symbol();
  expect(base.quiet).toBe(4);
  expectThrow(() => accessors("quiet").set.call({}, 1), window.TypeError);
});

test("[LegacyUnforgeable] members are fixed on each instance, a derived one's too, and share their functions", () => {
  const [base, derived] = [new window.Base(), realm.wrap(new Heir())];
  expect([flags(derived, "trusted"), flags(derived, "check"), "trusted" in window.Base.prototype]).toEqual([
    "e",
    "e",
    false,
  ]);
  expect(descriptor(base, "trusted").get).toBe(descriptor(derived, "trusted").get);
  expect([base.check === derived.check, base.check instanceof window.Function, derived.trusted]).toEqual([
    true,
    true,
    true,
  ]);
});

test("[PutForwards] goes through script's own Get and Set", () => {
  const base = new window.Base();
  base.link = 12;
  expect(base.link.href).toBe("12");
  expectThrow(() => (base.noLink = ""), window.TypeError);
  const stand = {};
  accessors("link").set.call(Object.defineProperty(base, "link", { value: stand }), 1);
  expect(stand).toEqual({ href: 1 });
  Object.freeze(stand);
  accessors("link").set.call(base, 2);
  expect(stand).toEqual({ href: 1 });
});

test("[SameObject] holds from the first object on", () => {
  const base = new window.Base();
  expect([base.same === base.same, base.same === new window.Base().same, base.late]).toEqual([true, false, null]);
  realm.unwrap(base).late = new Link();
  const { late } = base;
  realm.unwrap(base).late = new Link();
  expect([late instanceof window.Link, base.late === late]).toEqual([true, true]);
});
