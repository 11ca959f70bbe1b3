// JavaScript, with its types in JSDoc comments.
import { block, type Code, print } from "../../code/code.js";
import { docComment, type Documented, inertLines } from "../comments.js";
import type { Language, Signature } from "./language.js";
import { withList, withType } from "./layout.js";

/** In JavaScript, most tags declare something. These only describe. */
const activeTag = /(?<=^|[\s*`}])@(?!(?:deprecated|example|remarks|see|since|todo)\b)(?=\S)/g;
const describingTag = /^@(?:param\s+(?:\{.*?\}\s*)?\[?([\w$-]+)\S*|returns?\b\s*(?:\{(?!@).*?\})?)\s*/;

function linesOf(code: Code): string[] {
  return print(code).split("\n").slice(0, -1);
}

function escaped(lines: readonly string[]): string[] {
  return lines.map((line) => line.replace(activeTag, "\\@"));
}

/** The IDL's comment, with what its own `@param` and `@returns` say taken out, by the parameter's name or by `""`. */
function descriptions({ documentation }: Documented, names: readonly string[]): [string[], Map<string, string[]>] {
  const general: string[] = [];
  const described = new Map<string, string[]>();
  let current = general;
  for (const line of documentation === undefined ? [] : inertLines(documentation)) {
    const tag = describingTag.exec(line);
    if (tag !== null && names.includes(tag[1] ?? "")) {
      described.set(tag[1] ?? "", (current = escaped([line.slice(tag[0].length)])));
    } else {
      if (line.startsWith("@")) current = general;
      current.push(...escaped([line]));
    }
  }
  return [general, described];
}

function tagsOf({ parameters, result }: Signature, described?: ReadonlyMap<string, string[]>): string[] {
  const tag = (start: string, type: string, end: string, [first, ...rest]: string[] = []): string[] => {
    const lines = linesOf(withType(start, type, end, 3));
    return [...lines.slice(0, -1), lines.at(-1) + (first ? ` ${first}` : ""), ...rest];
  };
  return [
    ...parameters.flatMap(({ name, type, optional, variadic }) => {
      const text = !variadic ? type : type.includes(" ") ? `...(${type})` : `...${type}`;
      return tag("@param {", text, optional ? `} [${name}]` : `} ${name}`, described?.get(name));
    }),
    ...(result === undefined ? [] : tag("@returns {", result, "}", described?.get(""))),
  ];
}

function tagged(source: Documented, tag: string): Code {
  return docComment([...descriptions(source, [])[0], tag]);
}

export function javaScript(isModule: boolean): Language {
  const keyword = isModule ? "export " : "";
  return {
    extension: "js",
    placeholder: "/** @type {never} */ (undefined)",
    prologue: isModule ? undefined : '"use strict";',
    epilogue: (names) => !isModule && withList("module.exports = { ", names, " };", 0),

    imports: (specifier, values, types) => [
      types.length > 0 && `/** @import { ${types.join(", ")} } from ${specifier.replaceAll("*/", "*\\/")} */`,
      values.length > 0 &&
        (isModule
          ? withList("import { ", values, ` } from ${specifier};`, 0)
          : withList("const { ", values, ` } = require(${specifier});`, 0)),
    ],

    stub(stub, close) {
      const { parameters, result } = stub;
      const [general, described] = descriptions(stub, [...parameters.map(({ name }) => name), ...(result ? [""] : [])]);
      const names = parameters.map(({ name, variadic }) => (variadic ? `...${name}` : name));
      return [
        stub.overloads?.map((overload) => docComment(["@overload", ...tagsOf(overload)])),
        docComment([...general, ...(stub.overrides ? ["@override"] : []), ...tagsOf(stub, described)]),
        withList(`${stub.static ? "static " : ""}${stub.head}(`, names, ") {", 1),
        { indented: stub.body },
        close,
      ];
    },

    exportClass: (exported, parent, members) => [
      tagged(exported, `@implements {${exported.type}}`),
      block(`${keyword}class ${exported.name}${parent === undefined ? "" : ` extends ${parent}`} {`, members),
    ],

    exportConstant: (exported, write) => [
      tagged(exported, `@type {${exported.type}}`),
      write(`${keyword}const ${exported.name} = `),
    ],
  };
}
