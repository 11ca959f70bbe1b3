// Our own attributes in standard IDL. Those that a dialect lowers to also run in the migrated half of the other tests.
import { check } from "@webidlc/compiler";
import { expect, test } from "vitest";
import { failure, recorder, sourcesOf, starter } from "./support.js";

const start = (idl, ...rest) => starter(sourcesOf(idl), "standard")(...rest);
const T = (members, attributes = "") => `[Exposed=*${attributes}] interface T { constructor(); ${members} };`;

test("conditions apply to every kind of definition and member", async () => {
  const idl = `${T(`[If="LEVEL >= 2 && !defined(OFF)"] undefined high(); [Conditional="A|B"] const long N = 1; undefined f(optional D d = {});`)}
    dictionary D { long a; [Conditional=A] long b; };
    [Conditional=A, Exposed=*] interface U {};
    partial interface U { undefined g(); };
    [Conditional=A] interface mixin M { undefined mixed(); };
    T includes M;`;
  const present = async (...define) => {
    const { w, o, impl } = await start(idl, { T: recorder("f") }, { define });
    o.f({ a: 1, b: 2 });
    return [Object.keys(w.T.prototype).sort(), impl.calls[0][0].b, "U" in w];
  };
  expect(await present()).toEqual([["f"], undefined, false]);
  expect(await present("ENABLE_A", "LEVEL=2")).toEqual([["N", "f", "high", "mixed"], 2, true]);
  expect(await present("ENABLE_B", "LEVEL=2", "OFF")).toEqual([["N", "f"], undefined, false]);
});

test.each(["[If]", '[If="A &&"]', '[Conditional="A B"]', `[If="${"(".repeat(5000)}"]`])(
  "a malformed condition is an error: %#",
  (condition) => {
    const diagnostics = check(sourcesOf(T(`${condition} undefined f();`)));
    expect(diagnostics).toMatchObject([{ code: "invalid-condition", severity: "error", line: 1, column: 43 }]);
  },
);

test("[EnabledAtRuntime] is decided for each realm", async () => {
  const idl = `${T("[EnabledAtRuntime=(a, b)] attribute long both;")} [EnabledAtRuntime=a] partial interface T { undefined f(); };`;
  const keys = async (...features) => Object.keys((await start(idl, {}, { features })).w.T.prototype).sort();
  expect([await keys(), await keys("a"), await keys("a", "b")]).toEqual([[], ["f"], ["both", "f"]]);
});

test("[KnownValues] hides the others", async () => {
  const members = `const unsigned short UNKNOWN = 0; const unsigned short A = 1; const unsigned short B = 2;
    [KnownValues=(A, B)] attribute unsigned short unit;`;
  const { o, impl } = await start(T(members), {
    T: class {
      unit = 7;
    },
  });
  expect(o.unit).toBe(0);
  o.unit = "2";
  expect([0, 7].map((value) => failure(() => (o.unit = value)))).toEqual(["TypeError", "TypeError"]);
  expect([o.unit, impl.unit]).toEqual([2, 2]);
});

test("[CachedAttribute] keeps the converted value, for each instance", async () => {
  const { w, o, impl, realm } = await start(`${T("[CachedAttribute] readonly attribute any value;")}`, {
    T: class {
      get value() {
        return {};
      }
    },
  });
  const first = o.value;
  expect([o.value === first, new w.T().value === first]).toEqual([true, false]);
  realm.invalidate(impl, "value");
  expect(o.value).not.toBe(first);
});

test("[Custom] still checks the receiver", async () => {
  const { o } = await start(T("[Custom] long f(long a);"), {
    T: class {
      f = (...given) => given;
    },
  });
  expect([o.f("a", "b"), failure(() => o.f.call({}))]).toEqual([["a", "b"], "TypeError"]);
});

test("[CheckSecurity] tells the hook what is asked, before any argument is converted", async () => {
  const requests = [];
  const checkAccess = (request) => requests.push(request) === 0;
  const { w, o, impl, realm } = await start(
    T("[CheckSecurity] undefined f(long a); undefined g();"),
    { T: recorder("f", "g") },
    { checkAccess },
  );
  expect(failure(() => o.f(Symbol()))).toBe("SecurityError");
  o.g();
  expect(requests).toHaveLength(1);
  expect(requests[0]).toMatchObject({ interface: "T", member: "f", kind: "method" });
  expect([requests[0].target === impl, requests[0].realm === realm, realm.global === w, impl.calls]).toEqual([
    true,
    true,
    true,
    [[]],
  ]);
});

test("[CallWith=Realm] on a writable attribute", async () => {
  const { o, impl, realm } = await start(T("[CallWith=Realm] attribute long n;"), { T: recorder("$set$n") });
  o.n = "1";
  expect([impl.calls[0][0] === realm, impl.calls[0][1]]).toEqual([true, 1]);
});
