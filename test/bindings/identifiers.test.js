// Names and strings in IDL that mean something to JavaScript, to the generated code or to a file system.
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesFor, newGlobal, writeFolder } from "./support.js";

const words = `
  class function new this await yield eval arguments undefined null NaN Infinity let static get set async delete
  self impl Impl global realm scope error result value args rest item method iterator index constants members bindings
  conversions runtime install exports require module wrap put apply toNumber isObject Stamp Object Array TypeError
  Symbol arg1 valueOf hasOwnProperty a-b a_b -moz-box CON Item ITEM Value Realm fromItem toDOMString`
  .trim()
  .split(/\s+/);
const escaped = (word) => (word.startsWith("-") ? word : `_${word}`);
const each = (write) => words.map((word) => write(escaped(word))).join("\n");
const strings = ["", "\\", "'", "`${x}`", "*/", "</script>", "\n", "\u2028", "__proto__", "é😀", "\\u0041"];

const idl = `
  enum Odd { ${strings.map((text) => `"${text}"`).join(", ")} };
  dictionary Fields { ${each((word) => `long ${word} = 1;`)} };
  callback Call = any (${words.map((word) => `sequence<DOMString> ${escaped(word)}`).join(", ")});
  [Exposed=*] interface Attributes { constructor(); ${each((word) => `attribute long ${word};`)} [Default] object toJSON(); };
  [Exposed=*] interface Operations { constructor(); ${each((word) => `any ${word}(long ${word}, Fields... more);`)} };
  [Exposed=*] namespace Space { ${each((word) => `const long ${word} = 1;`)} };
  [Exposed=*] interface Others {
    constructor();
    Odd odd(Odd odd);
    any fallback(optional DOMString text = "*/\\\`\${x}\n");
    Fields fields(optional Fields fields = {});
    any call(Call call);
  };`;
// A global has these three for good.
const interfaceNames = words.filter((word) => !["undefined", "NaN", "Infinity"].includes(word));
const interfaces = interfaceNames
  .map(escaped)
  .map(
    (word) => `[Exposed=*] interface ${word} {
      constructor();
      sequence<${word}> all(${word}... ${word});
      any pick(${word}... list);
      any pick(sequence<${word}> list);
    };`,
  )
  .join("\n");

async function build(text, emit) {
  const entry = join(writeFolder(await filesFor(text, { emit })), "index.js");
  return createRequire(import.meta.url)(entry);
}

describe.each(["esm", "cjs"])("as %s", (emit) => {
  test("members, arguments and strings", async () => {
    const { install } = await build(idl, emit);
    const same = (value) => value;
    class Operations {}
    for (const word of words) Operations.prototype[word] = (first, more) => first + more[word];
    class Others {
      odd = same;
      fallback = same;
      fields = same;
      call = (call) => call(...words.map((word) => [word]));
    }
    const { global: window } = install(newGlobal(), { implementations: { Attributes: class {}, Operations, Others } });
    const [attributes, operations, others] = [new window.Attributes(), new window.Operations(), new window.Others()];
    const all = (value) => Object.fromEntries(words.map((word) => [word, value]));
    Object.assign(attributes, all("2"));
    expect({ ...attributes.toJSON() }).toEqual(all(2));
    expect(words.map((word) => operations[word]("2", all("3")))).toEqual(words.map(() => 5));
    expect([{ ...window.Space }, { ...others.fields() }]).toEqual([all(1), all(1)]);
    expect(others.call((...lists) => lists.flat())).toEqual(words);
    expect(strings.map((text) => others.odd(text))).toEqual(strings);
    expect(others.fallback()).toBe("*/\\`${x}\n");
  });

  test("interfaces", async () => {
    const { install } = await build(interfaces, emit);
    const implement = () =>
      class {
        all = (...list) => list;
        pick = (...list) => list.length;
      };
    const implementations = Object.fromEntries(interfaceNames.map((name) => [name, implement()]));
    const { global: window } = install(newGlobal(), { implementations });
    for (const name of interfaceNames) {
      const object = new window[name]();
      expect([window[name].name, object.all(object)[0] === object, object.pick(object, object)]).toEqual([
        name,
        true,
        2,
      ]);
    }
  });
});

test("no file is named after a definition", async () => {
  const pathsFor = async (idl) => [...(await filesFor(idl, { backend: "ts" })).keys()];
  expect(await pathsFor(interfaces)).toEqual(await pathsFor("[Exposed=*] interface A {};"));
});
