import type { Context } from "../context.js";
import { see } from "../reporter.js";
import { KEYWORD_TYPES } from "../basic-types.js";
import { lookUpType } from "../scope.js";
import { aKindOf } from "../words.js";
import { mayBeInterface, PLATFORM_KINDS } from "./platform-names.js";
import type { Rule } from "./rule.js";

/** What other languages, and older drafts, call Web IDL's types. */
const FOREIGN_NAMES = new Map([
  ...["int", "integer", "Integer", "int32"].map((name) => [name, "long"] as const),
  ...["string", "String", "str"].map((name) => [name, "DOMString"] as const),
  ...["number", "Number"].map((name) => [name, "double"] as const),
  ["uint", "unsigned long"],
  ["bool", "boolean"],
  ["char", "octet"],
  ["Date", "object"],
  ["void", "undefined"],
  ["Array", "sequence<T>"],
]);

/** The standard does not know these as typedefs. */
const DEFINED_IN_PROSE = new Set(["CSSOMString", "WindowProxy"]);

function typeNames({ scope }: Context): string[] {
  const types = [...scope.entities.values()].filter(({ main }) => main.kind !== "mixin" && main.kind !== "namespace");
  return [...KEYWORD_TYPES.keys(), ...types.map(({ name }) => name), ...scope.aliases.keys()];
}

function waysOut(name: string): string {
  const kind = PLATFORM_KINDS.get(name);
  if (kind) return `It is ${aKindOf({ kind })} of the web platform: define it, or pass \`--reference @webref/idl\`.`;
  return mayBeInterface(name)
    ? `If it is an interface of the host, pass \`--external ${name}\`; if other IDL defines it, name that with \`--reference\`.`
    : "Define it, or name the IDL that defines it with `--reference`.";
}

export const typeNamesResolve: Rule = {
  type(context, node) {
    if (node.kind !== "reference" && (node.kind !== "keyword" || KEYWORD_TYPES.has(node.name))) return;
    const { scope, reporter, speller } = context;
    const { name } = node;
    const main = lookUpType(scope, name)?.main;
    if (!main) {
      if (scope.unparsed.has(name)) return;
      const nearest = FOREIGN_NAMES.get(name) ?? speller.nearest("type", name, () => typeNames(context));
      const help = nearest === undefined ? waysOut(name) : `Did you mean \`${nearest}\`? ${waysOut(name)}`;
      reporter.report("unknown-type", node, `There is no type named \`${name}\`.`, { help });
    } else if (main.kind === "mixin" || main.kind === "namespace") {
      reporter.report("not-a-type", node, `\`${name}\` is ${aKindOf(main)}, which is not a type.`, {
        help: main.kind === "mixin" ? "Use an interface that includes it, or a union of them." : "Use `object`.",
        related: see(main, "defined here"),
      });
    }
  },

  definition({ scope, reporter }, definition) {
    if (definition.kind !== "typedef") return;
    const { type } = definition;
    if (type.kind !== "reference" || type.nullable || DEFINED_IN_PROSE.has(type.name)) return;
    const main = lookUpType(scope, type.name)?.main;
    if (main?.kind !== "typedef" || main === definition) return;
    reporter.report("typedef-of-typedef", type, `A typedef cannot just rename another, and \`${type.name}\` is one.`, {
      help: `Use \`${type.name}\` itself, or write out its type.`,
    });
  },
};
