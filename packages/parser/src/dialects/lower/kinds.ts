// Definitions that were interfaces, or had a keyword of their own, and are something else today.
import {
  add,
  argument,
  argumentsOf,
  attribute,
  copyMember,
  type Definition,
  find,
  has,
  keyword,
  member,
  take,
  takeAll,
  valueOf,
} from "../tree.js";
import { BUFFER_TYPES } from "../words.js";
import type { Program } from "./program.js";

/** WebKit's generator knew these by name. */
const WEBKIT_CALLBACKS = ["EventListener", "NodeFilter", "MediaQueryListListener", "VoidCallback"];

export function lowerKinds(program: Program): void {
  const callbacks = new Set(program.dialect === "webkit" ? WEBKIT_CALLBACKS : []);
  for (const owner of program.definitions) {
    for (const each of [owner, ...owner.members].flatMap(argumentsOf)) {
      if (take(each, "Callback")) callbacks.add(each.type.name);
    }
  }
  for (const each of program.ofKind("interface")) {
    const isNamedCallback =
      callbacks.has(each.name) && each.members.filter(({ kind }) => kind !== "constant").length === 1;
    if (has(each, "Callback") || (isNamedCallback && !each.partial)) each.kind = "callback-interface";
    else if (has(each, "Supplemental")) lowerSupplemental(program, each);
    else if (each.partial)
      for (const by of takeAll(each, "ImplementedBy")) add(each, "ImplementedAs", ...(by.value?.items ?? []));
    if (!each.partial && (BUFFER_TYPES.includes(each.name) || each.name === "ArrayBufferView")) {
      program.report.noEquivalent(each.span, `JavaScript has its own ${each.name}: this definition is not compiled`);
      each.attributes.unshift(attribute("If", each.span, "0"));
    }
  }
  for (const each of program.ofKind("exception")) lowerException(program, each);
  for (const each of program.ofKind("interface")) if (each.parents.length > 0) dropArrayClass(program, each);
  for (const each of program.ofKind("callback-interface")) inheritOperations(program, each);
  for (const each of program.ofKind("callback-interface")) lowerCallback(program, each);
}

function lowerSupplemental(program: Program, piece: Definition): void {
  const hasMain = program.variants(piece.name).some((each) => each !== piece && !has(each, "Supplemental"));
  // With [NoInterfaceObject] and a name of its own, it is there to be implemented.
  if (!find(piece, "Supplemental")!.value && !hasMain && has(piece, "LegacyNoInterfaceObject"))
    take(piece, "Supplemental");
  else makePartial(program, piece);
}

function makePartial(program: Program, piece: Definition): void {
  const target = valueOf(take(piece, "Supplemental"));
  piece.partial = true;
  program.ignore(piece.file, [take(piece, "LegacyNoInterfaceObject")]);
  if (!target) return;
  const toggle = find(piece, "EnabledAtRuntime");
  if (toggle) toggle.value ??= { kind: "identifier", isList: false, items: [piece.name] };
  add(piece, "ImplementedAs", piece.name);
  piece.name = target.split("::").at(-1)!;
}

function dropArrayClass(program: Program, derived: Definition): void {
  for (const { span } of takeAll(derived, "ArrayClass"))
    program.report.noEquivalent(span, `${derived.name} has a parent, so its prototype cannot inherit from Array's`);
}

function lowerException(program: Program, exception: Definition): void {
  const { span } = exception;
  exception.kind = "interface";
  if (has(exception, "Supplemental")) makePartial(program, exception);
  if (exception.partial || exception.name === "DOMException") return;
  if (exception.parents.length === 0) exception.parents.push({ name: "DOMException", span });
  if (has(exception, "LegacyNoInterfaceObject") || has(exception, "Constructor")) return;
  const message = argument("message", keyword("DOMString", span), {
    optional: true,
    default: { kind: "string", value: "", span },
  });
  exception.members.unshift(member("constructor", span, { arguments: [message] }));
}

/** A callback interface has no parent today. One that has only attributes keeps it, as a dictionary. */
function inheritOperations(program: Program, callback: Definition): void {
  const inherited = program.ancestors(callback).flatMap((each) => each.members);
  if (isDictionaryLike({ members: [...inherited, ...callback.members] })) return;
  if (!callback.members.some(({ kind }) => kind === "operation")) {
    callback.members.push(...inherited.filter(({ kind }) => kind === "operation").map(copyMember));
  }
  for (const { name, span } of callback.parents.splice(0)) {
    program.report.noEquivalent(
      span,
      `A callback interface cannot inherit: ${name} is not the parent of ${callback.name}`,
    );
  }
}

const isDictionaryLike = ({ members }: Pick<Definition, "members">): boolean =>
  members.length > 0 && members.every(({ kind }) => kind === "attribute");

function lowerCallback(program: Program, callback: Definition): void {
  const marker = take(callback, "Callback");
  const form = valueOf(marker);
  const isHidden = take(callback, "LegacyNoInterfaceObject") !== undefined;
  const [only, ...others] = callback.members;
  if (isDictionaryLike(callback)) {
    callback.kind = "dictionary";
    for (const each of callback.members) Object.assign(each, { kind: "field", keywords: [] });
  } else if (form === "FunctionOnly" && only?.kind === "operation" && others.length === 0) {
    program.report.notMigrated(only.span, `${callback.name} is now a callback function, which needs no ${only.name}`);
    program.ignore(callback.file, only.attributes);
    Object.assign(callback, { kind: "callback", type: only.type, arguments: only.arguments, members: [] });
  } else {
    if (form === "PropertyOnly") add(callback, form);
    else if (form !== undefined)
      program.report.noEquivalent(
        marker!.span,
        `[Callback=${form}] is ignored: ${callback.name} takes functions and other objects`,
      );
    if (isHidden && callback.members.some(({ kind }) => kind === "constant"))
      program.report.noEquivalent(callback.span, `${callback.name} has constants, so it has an interface object`);
  }
}
