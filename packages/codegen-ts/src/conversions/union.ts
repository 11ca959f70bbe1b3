import { type BufferType, definitionOf, formatType, type Type, type UnionType } from "@webidlc/model";
import type { Code } from "../code/code.js";
import { quote } from "../code/text.js";
import { anyReadsMethod, readsMethod } from "../queries/branches.js";
import { isForeignType } from "../queries/definitions.js";
import { inputFunction, resultFunction, type Site } from "./converters.js";
import { fromScript, mismatch, unwrap, unwrapKept } from "./from-script.js";
import { condition } from "./tests.js";
import { toScript } from "./to-script.js";
import { isListType } from "../queries/type-graph.js";

const kindsOfView = 13;

function isViewType(type: Type): type is BufferType {
  return type.kind === "buffer" && !type.name.endsWith("Buffer");
}

/** One test for all views, where the union has every kind with the same annotations, as `ArrayBufferView` does. */
function everyView({ module }: Site, { members }: UnionType): string | undefined {
  const views = members.filter(isViewType);
  const flags = new Set(views.map((view) => `${view.allowShared}, ${view.allowResizable}`));
  if (new Set(views.map((view) => view.name)).size < kindsOfView || flags.size > 1) return undefined;
  return `if (${module.call("isView", "value")}) return ${module.call("checkView", "value", "at", ...flags)};`;
}

function numericOrBigInt(site: Site, { members }: UnionType): Code {
  const numeric = members.find(({ kind }) => kind === "integer" || kind === "float")!;
  return [
    `const numeric = ${site.module.call("toNumeric", "value", "at")};`,
    `return typeof numeric === "bigint" ? numeric : ${fromScript(site, numeric, "numeric", "at")};`,
  ];
}

/** Whether a caller that has read the value's iterator method can hand it to this type's converter. */
export function acceptsMethod(type: Type): boolean {
  if (type.kind === "nullable") return acceptsMethod(type.inner);
  return type.kind === "union" ? anyReadsMethod(type.branches) : isListType(type) || type.kind === "async-sequence";
}

export function writeUnionInput(site: Site, type: UnionType, name: string): Code {
  const { module } = site;
  const { members, branches } = type;
  const views = everyView(site, type);
  const lines: Code[] = [
    views,
    branches.some(({ test }) => test.kind === "interface") && `let ${module.typed("impl")};`,
  ];
  const hasForeign = members.some((member) => isForeignType(site.model, member));
  for (const { test, outcome } of branches) {
    // Where a type is unknown, any object may be of it, and must not be made a string or a number.
    const unknown = test.kind === "always" && hasForeign && site.converters.rules.unknownValue?.(module, "value");
    if (unknown) lines.push(`if (${module.call("isObject", "value")}) return ${unknown};`);
    if (outcome === "numeric-or-bigint") {
      lines.push(numericOrBigInt(site, type));
      continue;
    }
    const member = members[outcome]!;
    if (views !== undefined && isViewType(member)) continue;
    if (test.kind === "interface") {
      lines.push(`if ((impl = ${unwrap(site, test.name, "value")}) !== undefined) return impl;`);
      continue;
    }
    const result = `return ${fromScript(site, member, "value", "at", readsMethod(test) ? "method" : undefined)};`;
    const holds = condition(site, test, "value", "at").replace("(method = ", "(method ??= ");
    lines.push(test.kind === "always" ? result : `if (${holds}) ${result}`);
  }
  if (branches.at(-1)?.test.kind !== "always")
    lines.push(`return ${mismatch(site, members, formatType(type), "value", "at")};`);
  return inputFunction(
    site,
    type,
    name,
    lines,
    anyReadsMethod(branches) ? module.typed(`method${module.ts("?")}`) : undefined,
  );
}

/** An implementation does not say which member its value is, so the value's own shape decides. */
export function writeUnionResult(site: Site, { members }: UnionType, name: string): Code {
  const { model, module } = site;
  const ofKind = (...kinds: Type["kind"][]): Type[] => members.filter(({ kind }) => kinds.includes(kind));
  const convert = (member: Type): string => `return ${toScript(site, member, "value")};`;
  const interfaces = members.flatMap((member) => (member.kind === "interface" ? [member] : []));
  const [list] = members.filter(isListType);
  const [asyncSequence] = ofKind("async-sequence");
  const maps = ofKind("dictionary", "record");
  const own = interfaces.find((member) => !isForeignType(model, member));
  const isOpen = ofKind("object", "callback-interface").length > 0;

  const lines: Code[] = [`if (!${module.call("isObject", `value${module.ts(" as unknown")}`)}) return value;`];
  if (ofKind("interface", "callback", "callback-interface", "object", "async-sequence").length > 0) {
    lines.push(
      `const wrapper = ${module.call("tryWrap", "value", "realm", "owner")};`,
      // What stands for itself came from script. Unless it is a wrapper, it is copied like any list or dictionary.
      list === undefined && asyncSequence === undefined && maps.length === 0
        ? "if (wrapper !== undefined) return wrapper;"
        : "if (wrapper !== undefined && (wrapper !== value || realm.unwrap(value) !== undefined)) return wrapper;",
    );
  }
  for (const member of interfaces) {
    if (isForeignType(model, member))
      lines.push(`if (${unwrap(site, member.name, "value")} !== undefined) return value;`);
    else if (site.converters.rules.keepsHostInterfaces)
      lines.push(`if (${unwrapKept(site, member.name, "value")} !== undefined) return value;`);
  }
  if (members.some((member) => member.kind === "object" && member.date)) {
    lines.push(`const date = ${module.call("fromDate", "value", "realm")};`, "if (date !== value) return date;");
  }
  if (ofKind("callback").length > 0) lines.push('if (typeof value === "function") return value;');
  if (ofKind("buffer").length > 0) lines.push(`if (${module.call("isBufferSource", "value")}) return value;`);
  if (list !== undefined) lines.push(`if (${module.call("isList", "value")}) ${convert(list)}`);
  if (asyncSequence !== undefined)
    lines.push(`if (${module.call("findAsyncMethod", "value", "0")} !== undefined) ${convert(asyncSequence)}`);
  // The platform has a few unions of several dictionaries. The first whose required members are there is the one.
  for (const member of maps.slice(0, -1)) {
    const required =
      member.kind === "dictionary"
        ? definitionOf(model, "dictionary", member.name).fields.filter((field) => field.required)
        : [];
    const present = required.map((field) => `${module.call("memberOf", "value", quote(field.name))} !== undefined`);
    if (present.length > 0) lines.push(`if (${present.join(" && ")}) ${convert(member)}`);
  }
  if (maps.length > 0) lines.push(convert(maps.at(-1)!));
  else if (own !== undefined && !isOpen)
    lines.push(`return realm.unwrap(value) === undefined ? ${toScript(site, own, "value")} : value;`);
  else lines.push("return value;");
  return resultFunction(site, name, lines);
}
