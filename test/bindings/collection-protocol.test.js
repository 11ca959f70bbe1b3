// How collections find the implementation's members, and what script gets when those are missing, throw or are guarded.
import { describe, expect, test } from "vitest";
import { expectRejection, expectThrow, loadIsolated, runIn, setUp, thrown } from "./support.js";

const idl = (attributes = "") =>
  Object.entries({
    Indexed: "getter long (unsigned long index); setter undefined (unsigned long index, long value);",
    Named:
      "getter long (DOMString name); setter undefined (DOMString name, long value); deleter undefined (DOMString name);",
    Pairs: "iterable<long, long>;",
    Table: "maplike<long, long>;",
    Bag: "setlike<long>;",
    Stream: "async_iterable<long>;",
    Observed: "attribute ObservableArray<long> items;",
  })
    .map(([name, members]) => `[Exposed=* ${attributes}] interface ${name} { constructor(); ${members} };`)
    .join("\n");

const uses = [
  ["Indexed", (o) => o[0]],
  ["Indexed", (o) => (o[0] = 1)],
  ["Named", (o) => o.a],
  ["Named", (o) => (o.a = 1)],
  ["Named", (o) => delete o.a],
  ["Pairs", (o) => [...o]],
  ["Pairs", (o) => o.forEach(() => {})],
  ...["size", "entries", "keys", "values", "has", "delete", "clear"].flatMap((member) =>
    ["Table", "Bag"].map((name) => [name, (o) => (member === "size" ? o.size : o[member](1))]),
  ),
  ["Table", (o) => o.get(1)],
  ["Table", (o) => o.set(1, 2)],
  ["Table", (o) => o.forEach(() => {})],
  ["Bag", (o) => o.add(1)],
  ["Stream", (o) => o.values()],
  ["Observed", (o) => o.items],
];

const withEach = (Class) => Object.fromEntries(uses.map(([name]) => [name, class extends Class {}]));

test("Object.prototype is never asked for a member of the protocol", async () => {
  const { home, bindings } = await loadIsolated(idl());
  const asked = runIn(
    home,
    ({ install }) => {
      class Bare {
        items = [1];
      }
      class Named {
        $names = () => ["a"];
        $getName = () => 1;
      }
      const implementations = {
        Indexed: Bare,
        Named,
        Pairs: Bare,
        Table: Bare,
        Bag: Bare,
        Stream: Bare,
        Observed: Bare,
      };
      install(globalThis, { implementations });
      let names = "";
      const protocol =
        "length getIndex setIndex hasName names setName deleteName pairAt map set iterate set$items delete$items";
      for (const name of protocol.split(" ")) {
        // oxlint-disable-next-line no-extend-native
        Object.defineProperty(Object.prototype, `$${name}`, { get: () => void (names += ` ${name}`) });
      }
      for (const name of Object.keys(implementations)) {
        const o = new globalThis[name]();
        const attempts = [() => o[0], () => (o[0] = 1), () => o.a, () => (o.a = 1), () => delete o.a, () => [...o]];
        for (const attempt of [...attempts, () => Object.keys(o), () => o.values(), () => (o.items = [2])]) {
          try {
            attempt();
          } catch {
            // Most of these lack what they need.
          }
        }
      }
      return `${new globalThis.Named().a}${names}`;
    },
    bindings,
  );
  expect(asked).toBe("1");
});

describe("a member of the protocol", async () => {
  class Lacking {
    $length = 1;
    $names = () => ["a"];
  }
  const lacking = await setUp(idl(), withEach(Lacking));
  const failing = await setUp(idl(), ({ scriptError }) => {
    const fail = () => {
      throw scriptError("InvalidStateError");
    };
    class Failing {}
    for (const name of "$length $setIndex $names $setName $pairAt $map $set $iterate items".split(" "))
      Object.defineProperty(Failing.prototype, name, { get: fail });
    return withEach(Failing);
  });

  test.each(uses)("that is missing is a TypeError of the realm: %s %s", (name, use) => {
    expectThrow(() => use(new lacking.window[name]()), lacking.window.TypeError, new RegExp(`'${name}'`));
  });

  test.each(uses)("has its scriptError translated: %s %s", (name, use) => {
    expectThrow(() => use(new failing.window[name]()), failing.window.DOMException);
  });
});

describe("[CheckSecurity]", async () => {
  class Full {
    $length = 1;
    $map = new Map();
    $set = new Set();
    items = [];
    $names = () => ["a"];
    $getIndex = () => 1;
    $getName = () => 1;
    $setIndex() {}
    $setName() {}
    $deleteName() {}
    $pairAt() {}
    async *$iterate() {}
  }
  let allowed;
  const { window } = await setUp(idl(", CheckSecurity"), withEach(Full), { install: { checkAccess: () => allowed } });

  test.each([...uses, ["Indexed", Reflect.ownKeys], ["Named", Reflect.ownKeys]])("decides %s %s", (name, use) => {
    const object = new window[name]();
    allowed = true;
    use(object);
    allowed = false;
    expect(thrown(() => use(object)).name).toBe("SecurityError");
  });
});

test("each trap of an observable array translates what reading the backing array throws", async () => {
  let isOpen = true;
  const { window } = await setUp(idl(), ({ scriptError }) => ({
    Observed: class {
      get items() {
        if (isOpen) return [1];
        throw scriptError("InvalidStateError");
      }
    },
  }));
  const { items } = new window.Observed();
  isOpen = false;
  for (const key of ["0", "length"]) {
    for (const trap of ["get", "getOwnPropertyDescriptor", "ownKeys"])
      expectThrow(() => Reflect[trap](items, key), window.DOMException);
    expectThrow(() => (items[key] = 0), window.DOMException);
  }
  expectThrow(() => 0 in items, window.DOMException);
  expectThrow(() => delete items[0], window.DOMException);
});

test.each([
  ["nothing", undefined],
  ["no next", {}],
  ["a result that is no object", { next: async () => 1 }],
])("an async iterator rejects in its realm when the implementation gives %s", async (_, source) => {
  const { window } = await setUp(idl(), {
    Stream: class {
      $iterate = () => source;
    },
  });
  await expectRejection(new window.Stream().values().next(), window.TypeError, /\$iterate/);
});

test("script that patches what async generators inherit does not get the implementation's", async () => {
  const { home, bindings } = await loadIsolated(idl());
  const outcome = runIn(
    home,
    async ({ install }) => {
      class Stream {
        async *$iterate() {
          yield 1;
        }
      }
      install(globalThis, { implementations: { Stream } });
      const inherited = Object.getPrototypeOf(Stream.prototype.$iterate.prototype);
      inherited.next = inherited.return = () => ({ value: "forged" });
      const iterator = new globalThis.Stream().values();
      return `${(await iterator.next()).value} ${(await iterator.return()).done}`;
    },
    bindings,
  );
  expect(await outcome).toBe("1 true");
});

describe("a subclass of Map", () => {
  const tableOf = async (Class) => {
    class Table {
      $map = new Class([
        [1, 10],
        [2, 20],
      ]);
    }
    return new (await setUp(idl(), { Table })).window.Table();
  };
  const visited = (table) => {
    const values = [];
    table.forEach((value) => values.push(value));
    return values;
  };

  test("has its keys, values and forEach called", async () => {
    const table = await tableOf(
      class extends Map {
        *keys() {
          yield 7;
        }
        values = () => [8].values();
        forEach(visit) {
          visit(9, 0);
        }
      },
    );
    expect([[...table.keys()], [...table.values()], visited(table), [...table].length]).toEqual([[7], [8], [9], 2]);
  });

  test("that overrides only entries has every method follow it", async () => {
    const table = await tableOf(
      class extends Map {
        entries() {
          return [...super.entries()].toReversed().values();
        }
      },
    );
    expect([...table.keys(), ...table.values(), ...visited(table)]).toEqual([2, 1, 20, 10, 20, 10]);
  });
});
