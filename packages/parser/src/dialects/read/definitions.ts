import type { Source } from "../../syntax.js";
import type { Flags } from "../expression.js";
import { keepAsRemark, type Report } from "../report.js";
import { type Attribute, type Definition, definition, type File, member } from "../tree.js";
import { Cursor } from "./cursor.js";
import { readMembers } from "./members.js";
import { preprocess } from "./preprocessor.js";
import type { Token } from "./tokens.js";
import { readArguments, readAttributes, readSuffixes, readType } from "./types.js";

const CONTAINERS = new Map<string, Definition["kind"]>([
  ["interface", "interface"],
  ["namespace", "namespace"],
  ["dictionary", "dictionary"],
  ["struct", "dictionary"],
  ["exception", "exception"],
]);

/** What every way of reading a definition starts from. */
interface Start {
  readonly first: Token;
  readonly attributes: Attribute[];
  readonly scope: readonly string[];
}

/** Reads every dialect's syntax: none contradicts another. */
export function readFile(source: Source, flags: Flags, report: Report): File {
  const file: File = { source, definitions: [], remarks: [], modules: [], raises: [] };
  const cursor = new Cursor(preprocess(file, flags, report), file, report);
  while (cursor.peek().kind !== "end") readDeclaration(cursor, []);
  return file;
}

function readDeclaration(cursor: Cursor, scope: readonly string[]): void {
  if (cursor.take(";")) return;
  cursor.declaration(() => {
    const first = cursor.peek();
    const start = { first, attributes: readAttributes(cursor), scope };
    if (cursor.take("module")) readModule(cursor, start);
    else if (cursor.is("const")) readLooseConstant(cursor, start);
    else readDefinition(cursor, start);
  });
}

function readModule(cursor: Cursor, { attributes, scope }: Start): void {
  attributes.push(...readAttributes(cursor));
  const { name, span } = cursor.scopedName();
  const inner = [...scope, ...name.split("::")];
  cursor.expect("{");
  cursor.nested(() => {
    cursor.file.modules.push({ attributes, span, scope: inner });
    while (!isAtClose(cursor)) readDeclaration(cursor, inner);
  });
}

/** Takes the closing brace. Where the file ends instead, what was read so far still counts. */
function isAtClose(cursor: Cursor): boolean {
  if (cursor.peek().kind !== "end") return cursor.take("}");
  cursor.report.add(
    "error",
    "syntax-error",
    cursor.spanOf(cursor.peek()),
    "Expected `}`, but found the end of the file",
  );
  return true;
}

/** OMG IDL has no constants inside an exception, so its codes follow it. */
function readLooseConstant(cursor: Cursor, { first, attributes, scope }: Start): void {
  const constant = readMembers(cursor, "interface", [...cursor.conditions(first), ...attributes])[0]!;
  const { name, span } = constant;
  cursor.expect(";");
  const extent = cursor.extentFrom(first);
  const previous = cursor.file.definitions.at(-1);
  if (previous?.kind === "exception" && previous.scope.join() === scope.join()) {
    previous.members.push({ ...constant, extent });
    cursor.report.notMigrated(span, `The constant ${name} is taken to belong to the exception ${previous.name}`);
  } else {
    cursor.report.noEquivalent(span, `The constant ${name} is outside any interface, which has no equivalent`);
    keepAsRemark(cursor.file, extent);
  }
}

function readDefinition(cursor: Cursor, start: Start): Definition {
  const result = readBody(cursor, start);
  if (!cursor.take(";") && !cursor.is("}", -1)) cursor.fail("`;`");
  result.attributes = [...cursor.conditions(start.first), ...start.attributes];
  result.extent = cursor.extentFrom(start.first);
  result.scope = start.scope;
  cursor.file.definitions.push(result);
  return result;
}

function readBody(cursor: Cursor, start: Start): Definition {
  const { file } = cursor;
  const partial = cursor.take("partial");
  if (cursor.is("interface", 1) && cursor.take("callback")) {
    cursor.next();
    return readContainer(cursor, start, "callback-interface", partial);
  }
  const container = CONTAINERS.get(cursor.peek().text);
  if (container) {
    cursor.next();
    const isMixin = container === "interface" && cursor.peek(1).kind === "word" && cursor.take("mixin");
    return readContainer(cursor, start, isMixin ? "mixin" : container, partial);
  }
  if (partial) cursor.fail("`interface`, `dictionary` or `namespace`");
  if (cursor.take("enum")) return readEnumeration(cursor);
  if (cursor.take("native")) return definition("forward", cursor.name(), file);
  if (cursor.take("typedef")) {
    const type = readType(cursor);
    return definition("typedef", cursor.name(), file, { type: readSuffixes(cursor, type) });
  }
  if (cursor.take("valuetype")) {
    return definition("typedef", cursor.name(), file, { type: { ...readType(cursor), nullable: true } });
  }
  if (cursor.take("callback")) {
    const name = cursor.name();
    cursor.expect("=");
    return definition("callback", name, file, { type: readType(cursor), arguments: readArguments(cursor) });
  }
  const first = cursor.peek();
  const target = cursor.scopedName("a definition");
  const kind = cursor.take("implements") ? "implements" : cursor.take("includes") ? "includes" : undefined;
  return definition(kind ?? cursor.fail("a definition", first), target, file, { parents: [cursor.scopedName()] });
}

function readEnumeration(cursor: Cursor): Definition {
  const result = definition("enum", cursor.name(), cursor.file);
  cursor.expect("{");
  result.bodyStart = cursor.peek(-1).end;
  result.members = cursor.list("}", () => {
    const attributes = readAttributes(cursor);
    const token = cursor.next();
    if (token.kind !== "string" && token.kind !== "word") cursor.fail("a string", token);
    const name = token.text.replaceAll('"', "");
    return member("value", cursor.spanOf(token), { name, attributes, extent: cursor.extentFrom(token) });
  });
  if (result.members.length === 0) cursor.fail("a string", cursor.peek(-1));
  return result;
}

function readContainer(cursor: Cursor, start: Start, kind: Definition["kind"], partial: boolean): Definition {
  start.attributes.push(...readAttributes(cursor));
  const result = definition(kind, cursor.scopedName(), cursor.file, { partial });
  if (cursor.is(";")) return { ...result, kind: "forward" };
  if (cursor.take(":")) {
    do result.parents.push(cursor.scopedName("a parent"));
    while (cursor.take(","));
  }
  start.attributes.push(...readAttributes(cursor));
  cursor.expect("{");
  result.bodyStart = cursor.peek(-1).end;
  cursor.nested(() => {
    while (!isAtClose(cursor)) {
      if (!cursor.take(";")) cursor.declaration(() => readInside(cursor, result, start), result.name);
    }
  });
  return result;
}

function readInside(cursor: Cursor, owner: Definition, outer: Start): void {
  const first = cursor.peek();
  const attributes = readAttributes(cursor);
  const isNested =
    cursor.is("typedef") || (/^(enum|exception|struct|dictionary)$/.test(cursor.peek().text) && cursor.is("{", 2));
  if (isNested) {
    // It moves ahead of its owner, and its comments stay behind.
    readDefinition(cursor, { first, attributes, scope: outer.scope }).extent = undefined;
    return;
  }

  const members = readMembers(cursor, owner.kind, [...cursor.conditions(first, outer.first), ...attributes]);
  if (!cursor.is("}")) cursor.expect(";");
  members[0]!.extent = cursor.extentFrom(first);
  for (const each of members) owner.members.push(each);
}
