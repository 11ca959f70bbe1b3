import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { see } from "../reporter.js";
import { UNKNOWN, withoutNull } from "../basic-types.js";
import { requiredCount } from "../members/kinds.js";
import { isStatic, type ContainerEntity, type Placed } from "../scope.js";
import type { Type } from "../types.js";
import { plural, quoteType } from "../words.js";
import { checkNotInherited, findMember, isOpaque, ownMembers, reportClash } from "./lookup.js";
import type { Rule } from "./rule.js";

type Declared = Placed<syntax.Collection>;

const READERS = {
  iterable: ["entries", "forEach", "keys", "values"],
  async_iterable: ["entries", "keys", "values"],
  maplike: ["entries", "forEach", "get", "has", "keys", "size", "values"],
  setlike: ["entries", "forEach", "has", "keys", "size", "values"],
};

interface Writer {
  readonly count: number;
  readonly result: string;
  returns(type: Type): boolean;
}

const CLEAR: Writer = { count: 0, result: "`undefined`", returns: ({ kind }) => kind === "undefined" };
const DELETE: Writer = { count: 1, result: "a `boolean`", returns: ({ kind }) => kind === "boolean" };
const SET: Writer = {
  count: 2,
  result: "the object",
  returns: ({ kind }) => kind === "interface" || kind === "object",
};
const ADD: Writer = { count: 1, result: "a value", returns: ({ kind }) => kind !== "undefined" };

/** An operation of the interface may take the place of one of these. */
const WRITERS: Partial<Record<syntax.Collection["kind"], Record<string, Writer>>> = {
  maplike: { clear: CLEAR, delete: DELETE, set: SET },
  setlike: { add: ADD, clear: CLEAR, delete: DELETE },
};

function checkOverride(
  { reporter, types }: Context,
  declared: Declared,
  operation: syntax.Operation,
  writer: Writer,
): void {
  const { name, arguments: list, returnType } = operation;
  const type = types.of(returnType);
  const takesThem = requiredCount(list) <= writer.count && list.length >= writer.count;
  if (takesThem && (type.kind === "any" || writer.returns(type))) return;
  const { kind } = declared.member;
  const message = `\`${name}\` of a \`${kind}\` takes ${plural(writer.count, "argument")} and returns ${writer.result}.`;
  reporter.report("collection-override", operation, message, {
    help: "Give it the signature of the method that it replaces, or another name.",
    related: see(declared.member, `declared \`${kind}\` here`),
  });
}

function checkNames(context: Context, host: ContainerEntity, declared: Declared): void {
  const { kind, readonly } = declared.member;
  const writers = (readonly ? undefined : WRITERS[kind]) ?? {};
  for (const name of [...READERS[kind], ...Object.keys(writers)]) {
    const isWriter = Object.hasOwn(writers, name);
    const takesName = (member: syntax.Member) => !isStatic(member) && !(isWriter && member.kind === "operation");
    const isStaticAttribute = (member: syntax.Member) => isStatic(member) && member.kind === "attribute";
    const message = `The \`${kind}\` declaration of \`${host.name}\` defines \`${name}\` itself.`;
    const help = "Rename or remove the member.";

    for (const placed of ownMembers(context, host, name)) {
      const { member } = placed;
      if (takesName(member)) {
        reportClash(context, host, declared, placed, {
          code: "collection-member-name",
          message,
          help,
          fate: "dropped",
        });
      } else if (isStaticAttribute(member)) {
        reportClash(context, host, declared, placed, { code: "static-and-regular-member", message, help });
      } else if (member.kind === "operation" && !isStatic(member)) {
        checkOverride(context, declared, member, writers[name]);
      }
    }

    const inherited = findMember(
      context,
      host.parent,
      name,
      (member) => takesName(member) || isStaticAttribute(member),
    );
    if (inherited) {
      const hides = `This declaration defines \`${name}\`, which \`${host.name}\` inherits from \`${inherited.owner.name}\`.`;
      const related = see(inherited.member, "inherited from here");
      context.reporter.report("collection-inherited-name", declared.member, hides, { help, related });
    }
  }
}

function checkIndexedGetter(context: Context, host: ContainerEntity, declared: Declared): void {
  const { reporter, types } = context;
  const { member } = declared;
  const found = findMember(context, host, "(indexedGetter)");
  const getter = found?.member as syntax.Operation | undefined;
  const isValueIterator = member.kind === "iterable" && member.types.length === 1;
  if (!getter) {
    if (!isValueIterator || isOpaque(context, host)) return;
    declared.fate = "dropped";
    const message = `An \`iterable\` of one type goes over indexed properties, and \`${host.name}\` has no indexed getter.`;
    const help = "Declare an indexed getter, or use `iterable<K, V>` or `setlike<T>`.";
    reporter.report("value-iterator-without-getter", member, message, { help });
    return;
  }

  const related = see(getter, "the indexed getter");
  if (isValueIterator) {
    checkNotInherited(context, host, member, found!, { code: "getter-only-inherited", noun: "an indexed getter" });
    const [value, result] = [types.of(member.types[0]), types.of(getter.returnType)];
    if (value === UNKNOWN || result === UNKNOWN || types.areSame(value, result)) return;
    const code = types.areSame(value, withoutNull(result)) ? "value-iterator-nullable" : "value-iterator-type";
    const message = `This iterates over ${quoteType(value)}, but the indexed getter returns ${quoteType(result)}.`;
    reporter.report(code, member.types[0], message, { help: "Give both the same type.", related });
  } else if (member.kind !== "async_iterable") {
    declared.fate = "dropped";
    const noun = member.kind === "iterable" ? "an `iterable` of pairs" : `a \`${member.kind}\` declaration`;
    const message = `\`${host.name}\` has an indexed getter, so it cannot have ${noun}.`;
    reporter.report("collection-with-indexed-getter", member, message, { help: "Remove one of them.", related });
  }
}

export const collections: Rule = {
  interface(context, host) {
    const [first, ...others] = ownMembers(context, host, "(collection)") as readonly Declared[];
    if (!first) return;
    for (const other of others) {
      reportClash(context, host, first, other, {
        code: "duplicate-collection",
        message: `\`${host.name}\` is already declared \`${first.member.kind}\`.`,
        help: "Remove one of the declarations.",
        fate: "dropped",
      });
    }
    const inherited = findMember(context, host.parent, "(collection)");
    if (inherited) {
      const message = `\`${host.name}\` inherits from \`${inherited.owner.name}\`, which is already declared \`${inherited.member.kind}\`.`;
      context.reporter.report("inherited-collection", first.member, message, {
        help: "Remove one of the declarations.",
        related: see(inherited.member, "inherited from here"),
      });
    }
    checkIndexedGetter(context, host, first);
    if (first.fate !== "dropped") checkNames(context, host, first);
  },
};
