// Uses the bindings of tour.webidl, and needs nothing of its host. It is plain enough for any transpiler.

function implementationsWith(scriptError) {
  class Item {
    constructor(name) {
      this.name = name;
    }
    static named(name) {
      return new Item(name);
    }
    toString() {
      return `<${this.name}>`;
    }
  }
  class Crate extends Item {
    constructor() {
      super("crate");
      this.marks = [];
    }
    describe(first, label) {
      return first instanceof Item ? first.name : JSON.stringify([first, label]);
    }
    join(separator, ...counts) {
      return counts.join(separator);
    }
    visit(visitor) {
      return visitor(7);
    }
    copy(counts) {
      return counts;
    }
    measure(bytes) {
      return bytes.byteLength;
    }
    twice(value) {
      return value + value;
    }
    async weigh(extra) {
      return extra + 1;
    }
    async drain(counts) {
      const seen = [];
      for await (const count of counts) seen.push(count);
      return seen.join();
    }
    refuse() {
      throw scriptError("NotFoundError", "Empty.");
    }
  }
  class Row {
    length = 2;
    $getIndex(index) {
      return "ab"[index];
    }
    $names() {
      return ["first"];
    }
    $getName() {
      return "a";
    }
  }
  class Pairs {
    $pairAt(index) {
      return index < 2 ? ["xy"[index], index] : undefined;
    }
  }
  class Stock {
    $map = new Map();
  }
  class Kinds {
    $set = new Set();
  }
  class Belt {
    async *$iterate(from) {
      yield from;
      yield from + 1;
    }
  }
  const Scales = { sum: (weights) => weights.reduce((sum, weight) => sum + weight, 0) };
  return { Item, Crate, Row, Pairs, Stock, Kinds, Belt, Scales };
}

function thrownBy(steps) {
  try {
    steps();
  } catch (error) {
    return error;
  }
}

/** By name: what to do, and the text that it must give. */
function stopsOn({ Item, Crate, Row, Pairs, Stock, Kinds, Belt, Scales }) {
  const crate = new Crate();
  const entries = (collection) => JSON.stringify(Array.from(collection));
  const functions = [
    Item,
    Item.named,
    crate.describe,
    crate.join,
    Belt.prototype.values,
    Stock.prototype.forEach,
    Pairs.prototype.forEach,
  ];
  return {
    lengths: [() => functions.map(({ length }) => length), "0,1,1,1,0,1,1"],
    names: [() => functions.map(({ name }) => name), "Item,named,describe,join,values,forEach,forEach"],
    "no own properties": [() => Reflect.ownKeys(crate).length, "0"],
    inheritance: [
      () => [crate instanceof Item, Crate.LIMIT, Object.prototype.toString.call(crate)],
      "true,3,[object Crate]",
    ],
    subclass: [() => new (class extends Item {})("own").name, "own"],
    "without new": [() => thrownBy(() => Item()).name, "TypeError"],
    brand: [() => thrownBy(() => Object.create(crate).name).name, "TypeError"],
    "not implemented": [() => /not implemented/.test(thrownBy(() => crate.missing()).message), "true"],
    strings: [() => [new Item(), Item.named("\ud800"), JSON.stringify(crate)], '<item>,<\ufffd>,{"name":"crate"}'],
    overloads: [() => [crate.describe("2.5"), crate.describe(crate)], "[2,null],crate"],
    dictionary: [
      () => crate.describe(new Set(["1"]), { text: 1, size: 300 }),
      '[[1],{"shelf":"top","size":255,"text":"1"}]',
    ],
    variadic: [() => crate.join("-", "1", 2.5), "1-2"],
    callback: [() => crate.visit((index) => index + 1), "8"],
    record: [() => JSON.stringify(crate.copy({ a: "1" })), '{"a":1}'],
    buffers: [
      () => [
        crate.measure(new ArrayBuffer(2)),
        crate.measure(new Uint8Array(3)),
        thrownBy(() => crate.measure({})).name,
      ],
      "2,3,TypeError",
    ],
    bigint: [() => crate.twice("21"), "42"],
    numbers: [() => [Scales.sum([1, "2"]), Scales.sum(new Float64Array(100).fill(0.5))], "3,50"],
    promise: [() => Promise.all([crate.weigh("1"), crate.weigh(NaN).catch(({ name }) => name)]), "2,TypeError"],
    "async sequence": [() => crate.drain(["1", Promise.resolve(2)]), "1,2"],
    exception: [() => [thrownBy(() => crate.refuse())].map(({ name, code }) => name + code), "NotFoundError8"],
    "observable array": [() => [crate.marks.push("1", 2.5), Array.isArray(crate.marks), crate.marks], "2,true,1,2"],
    "frozen array": [() => ((crate.tags = [1]), [Object.isFrozen(crate.tags), crate.tags]), "true,1"],
    properties: [
      () => [new Row()[1], new Row().first, Object.keys(new Row()), entries(new Row())],
      'b,a,0,1,first,["a","b"]',
    ],
    pairs: [() => entries(new Pairs()), '[["x",0],["y",1]]'],
    maplike: [() => entries(new Stock().set(1, "2")), '[["1",2]]'],
    setlike: [() => entries(new Kinds().add(1)), '["1"]'],
    "async iterable": [
      async () => {
        const seen = [];
        for await (const count of new Belt()) seen.push(count);
        for await (const count of new Belt().values("5")) seen.push(count);
        return seen;
      },
      "0,1,5,6",
    ],
  };
}

/** A line for each thing that went wrong, then "done". */
export async function tour({ install, scriptError }) {
  const target = {};
  install(target, { implementations: implementationsWith(scriptError) });
  const lines = [];
  for (const [name, [steps, expected]] of Object.entries(stopsOn(target))) {
    const got = await Promise.resolve().then(steps).then(String, String);
    if (got !== expected) lines.push(`${name}: ${got}`);
  }
  return [...lines, "done"].join("\n");
}
