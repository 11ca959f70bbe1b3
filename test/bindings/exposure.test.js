import { expect, test } from "vitest";
import { installAgain, load, newGlobal } from "./support.js";

const bindings = await load(`
  [Global=Window, Exposed=Window] interface Window {};
  [Global=(Worker, DedicatedWorker), Exposed=DedicatedWorker] interface DedicatedScope {};
  [Global=(Worker, SharedWorker), Exposed=SharedWorker] interface SharedScope {};
  [Exposed=(Window, Worker)] interface Both {
    [Exposed=Worker] const long WORKER = 1;
    [Exposed=DedicatedWorker] attribute long dedicated;
    [SecureContext, Unscopable] undefined secure();
    [CrossOriginIsolated] static undefined isolated();
    [SecureContext, LegacyUnforgeable] readonly attribute long fixed;
  };
  [Exposed=Window] partial interface Both { attribute long windowed; };
  [SecureContext] interface mixin Mixed { attribute long mixed; };
  Both includes Mixed;
  [Exposed=*] interface Anywhere {};
  [Exposed=Window, SecureContext, LegacyFactoryFunction=MakeSecret(), LegacyWindowAlias=Alias] interface Secret { attribute long code; };
  [Exposed=*, CrossOriginIsolated] namespace Isolated {};`);

const globals = (window) =>
  ["Both", "Anywhere", "Secret", "MakeSecret", "Alias", "Isolated"].filter((name) => name in window);
const members = ({ Both }) => [...new Set([...Object.keys(Both.prototype), ...Object.keys(Both)])];

test.each([
  [{}, "Both Anywhere Secret MakeSecret Alias", "dedicated windowed mixed secure WORKER"],
  [{ exposure: "Window" }, "Both Anywhere Secret MakeSecret Alias", "windowed mixed secure"],
  [{ exposure: "Window", secureContext: false }, "Both Anywhere", "windowed"],
  [{ exposure: "SharedWorker", crossOriginIsolated: true }, "Both Anywhere Isolated", "mixed secure WORKER isolated"],
  [{ exposure: ["DedicatedWorker"], secureContext: false }, "Both Anywhere", "dedicated WORKER"],
])("%j", (options, expectedGlobals, expectedMembers) => {
  const window = installAgain(bindings, options);
  expect([globals(window).join(" "), members(window).join(" ")]).toEqual([expectedGlobals, expectedMembers]);
});

test("a global name that the IDL does not know has only what is exposed everywhere", () => {
  expect(globals(installAgain(bindings, { exposure: "Elsewhere" }))).toEqual(["Anywhere"]);
});

test("what is not exposed is neither unscopable nor unforgeable, but can still be given out", () => {
  class Both {}
  class Secret {
    code = 7;
  }
  const realm = bindings.install(newGlobal(), { implementations: { Both, Secret }, secureContext: false });
  const both = realm.wrap(new Both());
  expect([Reflect.ownKeys(both), { ...both[Symbol.unscopables] }]).toEqual([[], {}]);
  expect([realm.wrap(new Secret()).code, globals(realm.global)]).toEqual([7, ["Both", "Anywhere"]]);
});

test("a member that the first realm lacks is a function of the realm that has it", async () => {
  const bindings = await load(`[Exposed=(Window,Worker)] interface Shared { [Exposed=Window] undefined paint(); };`);
  const [worker, window] = ["Worker", "Window"].map((exposure) => bindings.install(newGlobal(), { exposure }).global);
  expect("paint" in worker.Shared.prototype).toBe(false);
  expect(window.Shared.prototype.paint).toBeInstanceOf(window.Function);
});
