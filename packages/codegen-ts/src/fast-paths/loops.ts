// The TypeScript back end's loops over numbers. Each type has its own, so that the engine specialises them.
import { block, type Code } from "../code/code.js";
import type { Module } from "../code/module.js";
import type { Arithmetic } from "./arithmetic.js";

function allocation(module: Module, { view }: Arithmetic, typed: boolean): string {
  return `new ${typed ? `${module.runtime("viewKinds")}.${view}.Type` : module.constant("NumberList")}(capacity)`;
}

/** Puts the item for `x` in `list`. A store in a plain array could meet a setter that script has put on a prototype. */
function store(module: Module, arithmetic: Arithmetic, typed: boolean, index: string): Code {
  if (typed) return `list[${index}] = ${arithmetic.item(true)};`;
  return [
    `const item = ${arithmetic.item(false)};`,
    `if (${index} in ${module.constant("noItems")}) ${module.call("defineItem", "list", index, "item")};`,
    `else list[${index}] = item;`,
  ];
}

/** The runtime's `NumberSequence` for the type, with the loop over typed arrays. */
export function writeDescriptor(module: Module, name: string, arithmetic: Arithmetic, typed: boolean): Code {
  return block(
    `const ${module.typed(name, "NumberSequence")} = {`,
    [
      `items: ${module.runtime("viewKinds")}.${arithmetic.view},`,
      `typed: ${typed},`,
      `takesIntegers: ${arithmetic.takesIntegers},`,
      `create: (capacity) => ${allocation(module, arithmetic, typed)},`,
      `convert: (x, at) => ${arithmetic.convert()},`,
      block(
        "fill(list, offset, source, count) {",
        [
          // Telling the engine that these are integers takes two checks out of the loop.
          "offset |= 0;",
          "count |= 0;",
          block("for (let i = 0; i < count; i++) {", [
            `const ${module.typed("x")} = source[i];`,
            arithmetic.valid !== undefined && `if (!(${arithmetic.valid})) return false;`,
            store(module, arithmetic, typed, "offset + i"),
          ]),
          "return true;",
        ],
        "},",
      ),
    ],
    "};",
  );
}

/** The body of the converter, with the loop over plain arrays. `route` is an expression for a `WasmRoute`. */
export function writeConverterBody(
  module: Module,
  descriptor: string,
  arithmetic: Arithmetic,
  typed: boolean,
  route?: { readonly expression: string; readonly takesArrays: boolean },
): Code {
  const readLength = `length = ${module.constant("wholeLength")}(value.length)`;
  const others = [descriptor, "value", "at", "method", "iterator", "next", ...(route ? [route.expression] : [])];
  const unusual = `typeof x !== "number"${arithmetic.valid === undefined ? "" : ` || !(${arithmetic.valid})`}`;
  const items = `${descriptor}.items`;
  const resized = (length: string) => module.call("resizedView", "list", items, "count", length);
  return [
    `const iterator = ${module.call("openNumberIterator", "value", "method", "at")};`,
    "const next = iterator.next;",
    block(
      `if (!${module.call("isPlainArrayIteration", "value", "method", "next")}) {`,
      `return ${module.call("toNumberSequence", ...others)};`,
    ),
    `let ${readLength};`,
    route?.takesArrays && [
      `const converted = ${route.expression}.fromArray(${descriptor}, value, length, at);`,
      "if (converted !== undefined) return converted;",
    ],
    `${typed ? "let" : "const"} capacity = ${module.call("initialCapacity", "length")};`,
    `${typed ? "let" : "const"} list = ${allocation(module, arithmetic, typed)};`,
    "let count = 0;",
    block(`for (; count < length; count++, ${readLength}) {`, [
      "let x = value[count];",
      `if (${unusual}) x = ${descriptor}.convert(x, at);`,
      typed &&
        `if (count === capacity) list = ${resized(`(capacity = ${module.call("nextCapacity", "count", "length")})`)};`,
      store(module, arithmetic, typed, "count"),
    ]),
    typed
      ? `return count === capacity ? list : ${resized("count")};`
      : ["if (count < capacity) list.length = count;", "return list;"],
  ];
}
