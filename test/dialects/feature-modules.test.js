import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkout, project } from "../project.js";
import { load, newGlobal } from "../support/bindings.js";
import { failure } from "./support.js";

test("the gamepad example prints what its README shows", () => {
  const example = join(checkout, "examples/gamepad");
  const copy = project({ "package.json": { type: "module" } });
  cpSync(example, copy.root, { recursive: true, filter: (path) => !path.endsWith("generated") });
  const [, commands, output] = /```sh\n([^]*?)\n```[^]*?```text\n([^]*?)```/.exec(
    readFileSync(join(example, "README.md"), "utf8"),
  );
  const results = commands.split("\n").map((line) => {
    const words = line.split(" ").slice(1);
    return copy.run(
      process.execPath,
      words.map((word) => (word.startsWith("../../") ? join(example, word) : word)),
    );
  });
  expect(results.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(results.at(-1).stdout).toBe(output);
});

const CORE = `[Exposed=*] interface Device { constructor(); readonly attribute DOMString name; any echo(Device d); };
  [Exposed=*] interface Navigator { constructor(); Device favourite(); };`;
const FEATURE = `[Exposed=*] interface Gamepad : Device { constructor(); readonly attribute long buttons; };
  [ImplementedAs=Pads] partial interface Navigator { long count(); undefined adopt(Device d); Device first(); };`;

class Device {
  name = "device";
  echo = (other) => other.name;
}
class Navigator {
  favourite = () => this.adopted;
}
class Gamepad extends Device {
  name = "pad";
  buttons = 4;
}
class Pads {
  n = 0;
  constructor(owner) {
    this.owner = owner;
  }
  count = () => ++this.n;
  adopt = (device) => void (this.owner.adopted = device);
  first = () => new Device();
}

describe.each([
  ["--reference", { reference: [{ name: "core.webidl", text: CORE }] }],
  ["--external", { external: ["Device", "Navigator"] }],
])("a feature built with %s", (_, options) => {
  async function start() {
    const [core, feature] = await Promise.all([load(CORE), load(FEATURE, options)]);
    const settings = { implementations: { Gamepad, Pads } };
    const newRealm = () => {
      const w = newGlobal();
      return { w, realm: core.install(w, { implementations: { Device, Navigator } }) };
    };
    return { feature, settings, newRealm, ...newRealm() };
  }

  test("reaches objects that exist already, each with its own state", async () => {
    const { w, realm, feature, settings } = await start();
    const [one, other] = [new w.Navigator(), new w.Navigator()];
    feature.install(w, { ...settings, imports: [realm] });
    expect([one.count(), one.count(), other.count()]).toEqual([1, 2, 1]);
    expect(failure(() => one.count.call({}))).toBe("TypeError");
  });

  test("shares objects with the core in both directions", async () => {
    const { w, realm, feature, settings } = await start();
    feature.install(w, { ...settings, imports: [realm] });
    const [navigator, pad] = [new w.Navigator(), new w.Gamepad()];
    navigator.adopt(pad);
    expect([pad instanceof w.Device, pad.name, new w.Device().echo(pad), navigator.favourite() === pad]).toEqual([
      true,
      "pad",
      "pad",
      true,
    ]);
    expect(navigator.first()).toBeInstanceOf(w.Device);
    expect(failure(() => navigator.adopt({}))).toBe("TypeError");
  });

  test("loads once a realm, and in that realm alone", async () => {
    const { w, realm, feature, settings, newRealm } = await start();
    const importer = async () => feature;
    const [first, second] = await Promise.all([realm.load(importer, settings), realm.load(importer, settings)]);
    const navigator = new w.Navigator();
    const [interfaceObject, count] = [w.Gamepad, navigator.count()];
    const third = await realm.load(async () => feature, settings);
    expect([second === first, third === first, w.Gamepad === interfaceObject, count, navigator.count()]).toEqual([
      true,
      true,
      true,
      1,
      2,
    ]);

    const other = newRealm();
    expect(["Gamepad" in other.w, "count" in other.w.Navigator.prototype]).toEqual([false, false]);
    await other.realm.load(importer, settings);
    expect(new other.w.Navigator().count()).toBe(1);
  });

  test("tries a failed load again", async () => {
    const { w, realm, feature, settings } = await start();
    let attempts = 0;
    const importer = async () => (attempts++ === 0 ? Promise.reject(new Error("offline")) : feature);
    await expect(realm.load(importer, settings)).rejects.toThrow("offline");
    await expect(realm.load(importer, { implementations: { Gamepad: 1 } })).rejects.toThrow("Gamepad");
    expect("Gamepad" in w).toBe(false);
    await realm.load(importer, settings);
    expect([new w.Gamepad().buttons, new w.Navigator().count()]).toEqual([4, 1]);
  });
});
