import { block, type Code } from "../../code/code.js";
import { documented } from "../comments.js";
import { annotated } from "../parameters.js";
import type { Language, Signature } from "./language.js";
import { fits, withList, withType } from "./layout.js";

function signature(head: string, { parameters, result }: Signature, end: string): Code {
  const formals = parameters.map(annotated);
  const whole = `${head}(${formals.map((parts) => parts.join("")).join(", ")})`;
  const finish = (before: string): Code =>
    result === undefined ? before + end : withType(`${before}: `, result, end, 1);
  if (formals.length === 0 || fits(`${whole}${result === undefined ? "" : `: ${result}`}${end}`, 1))
    return finish(whole);
  const lines = formals.map(([name, type], index) => withType(name, type, parameters[index]!.variadic ? "" : ",", 2));
  return [`${head}(`, { indented: lines }, finish(")")];
}

export const typeScript: Language = {
  extension: "ts",
  placeholder: "undefined as never",

  imports(specifier, values, types) {
    const [keyword, names] =
      values.length === 0 ? ["import type", types] : ["import", [...types.map((name) => `type ${name}`), ...values]];
    return withList(`${keyword} { `, names, ` } from ${specifier};`, 0);
  },

  stub(stub, close) {
    const head = (stub.static ? "static " : "") + (stub.overrides ? "override " : "") + stub.head;
    return documented(stub, [
      stub.overloads?.map((overload) => signature(head, overload, ";")),
      signature(head, stub, " {"),
      { indented: stub.body },
      close,
    ]);
  },

  exportClass(exported, parent, members) {
    const head = `export class ${exported.name}`;
    const clauses = [...(parent === undefined ? [] : [`extends ${parent}`]), `implements ${exported.type}`];
    const line = `${head} ${clauses.join(" ")} {`;
    return documented(
      exported,
      fits(line, 0) ? block(line, members) : [head, { indented: clauses }, block("{", members)],
    );
  },

  exportConstant: (exported, write) =>
    documented(exported, write(`export const ${exported.name}: ${exported.type} = `)),
};
