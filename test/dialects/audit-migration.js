// Checks that a migration drops nothing in silence: each definition and member is in the output or in the report, and
// each comment is in the output. It finds them with a crude scan of its own, so that it shares no fault with the reader.
// usage: node test/dialects/audit-migration.js FOLDER legacy|webkit
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { locate, migrate } from "@webidlc/parser";
import { parse } from "webidl2";

const COMMENT_OR_STRING = /"[^"\n]*"|\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const ANONYMOUS =
  /\b(async iterable|legacyiterable|iterable|maplike|setlike|constructor|stringifier|serializer|jsonifier|legacycaller|caller|getter|setter|creator|deleter)\b/;
const TODAY = {
  "async iterable": "iterable",
  async_iterable: "iterable",
  legacyiterable: "iterable",
  serializer: "toJSON",
  jsonifier: "toJSON",
  legacycaller: "legacyCall",
  caller: "legacyCall",
  creator: "setter",
  toString: "stringifier",
};
const today = (name) => (Object.hasOwn(TODAY, name) ? TODAY[name] : name);
const blank = (text) => text.replace(/[^\n]/g, " ");
const lastWord = (text) => /([\w-]+)\s*$/.exec(text)?.[1].replace(/^_/, "");

/** The text with spaces for comments, strings, directives, extended attributes and other braces than a body's. */
function bare(text) {
  let result = text.replace(COMMENT_OR_STRING, blank).replace(/^[ \t]*#(?:.*\\\r?\n)*.*/gm, blank);
  for (let before; before !== result;) {
    before = result;
    result = result.replace(/\[[^[\]]*\]|=\s*\{[^{}]*\}/g, blank);
  }
  return result;
}

function memberName(text) {
  const head = text.replace(/\b(([gs]etter\s+)?raises|[gs]etraises)\s*\([^]*|=[^()]*$/, "").trim();
  const beforeArguments = head.replace(/\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)$/, "");
  const keyword = ANONYMOUS.exec(beforeArguments)?.[1];
  const isNamed =
    /\b(attribute|const)\s/.test(head) || !keyword || (head !== beforeArguments && hasTypeAndName(beforeArguments));
  const name = lastWord(beforeArguments.replace(/\(\s*$/, ""));
  return isNamed && name !== "toString" ? name : today(isNamed ? name : keyword);
}

function hasTypeAndName(text) {
  const rest = text.replace(
    new RegExp(`${ANONYMOUS.source}|\\b(omittable|unsigned|unrestricted)\\b|long(?= long)`, "g"),
    "",
  );
  return /[\w>)?]\s+[\w-]+\s*$|[>)?][\w-]+\s*$/.test(rest.trim());
}

/** `{ owner, name, start, end }` for each definition (no owner) and member. */
export function declarationsIn(text) {
  const found = [];
  const open = [];
  for (const { 0: whole, 1: body, 2: end, index } of bare(text).matchAll(/([^;{}]*)([;{}]|$)/g)) {
    const place = { start: index, end: index + whole.length };
    const owner = open.at(-1);
    if (end === "{") {
      const name = /\bmodule\s/.test(body) ? undefined : lastWord(body.replace(/(?<!:):(?!:)[^]*/, ""));
      open.push(name && { name, isEnum: /\benum\s/.test(body) });
      if (name) found.push({ name, ...place });
    } else if (/\S/.test(body) && !owner?.isEnum) {
      const statement = /([\w-]+)\s+(?:implements|includes)\s+[\w:]+\s*$/.exec(body);
      if (owner && !/\btypedef\s/.test(body)) found.push({ owner: owner.name, name: memberName(body), ...place });
      else
        found.push({ name: statement?.[1] ?? lastWord(body.replace(/=[^]*/, "")), isStatement: !!statement, ...place });
    }
    if (end === "}") open.pop();
  }
  return found;
}

const implementedAs = (node) => node.extAttrs.find(({ name }) => name === "ImplementedAs")?.rhs.value;

/** Each definition and member of the output, with the names that it can stand for. */
function entriesIn(text) {
  return parse(text).flatMap((definition) => {
    const names = [definition.name ?? definition.target, implementedAs(definition)];
    const members = (definition.members ?? []).map((member) => ({
      owners: names,
      names: [
        member.name,
        member.special,
        today(member.type),
        implementedAs(member),
        member.type === "constructor" && definition.name,
      ],
    }));
    return [
      { names, hasParent: !!definition.inheritance, isAddition: definition.partial || definition.type === "includes" },
      ...members,
    ];
  });
}

/** What is in neither the output nor the report, as `file:line name`, and how much was looked for. */
export function audit(sources, { files, problems }) {
  const result = { declarations: 0, reported: 0, comments: 0, lost: [] };
  for (const source of sources) {
    const output = files.get(source.name) ?? "";
    const lose = (offset, what) => result.lost.push(`${source.name}:${locate(source, offset).line} ${what}`);
    const entries = new Set(entriesIn(output));
    const code = bare(source.text);
    // A remark about an extended attribute does not account for the declaration that has it.
    const reports = problems.filter(
      ({ span, code: kind }) => span.source === source && kind !== "unknown-type" && /\S/.test(code[span.start] ?? ""),
    );
    const declarations = declarationsIn(source.text).map((each) => ({
      ...each,
      isReported: reports.some(({ span }) => span.start < each.end && span.end > each.start),
    }));
    // An entry accounts for one declaration, so those with the best claim to it come first.
    declarations.sort((a, b) => a.isReported - b.isReported || !!a.isStatement - !!b.isStatement);
    // A module's prefix may have been added to a name.
    const is = (wanted) => (name) => typeof name === "string" && (name === wanted || name.endsWith(`_${wanted}`));

    for (const { owner, name, isStatement, isReported, start } of declarations) {
      result.declarations++;
      const match = [...entries].find(
        (entry) =>
          entry.names.some(is(name)) &&
          (owner
            ? entry.owners?.some(is(owner))
            : !entry.owners && (!isStatement || entry.isAddition || entry.hasParent)),
      );

      // A definition that got a parent from a statement stands for both.
      if (match?.hasParent && !isStatement) entries.add({ names: match.names, isAddition: true });
      if (entries.delete(match)) continue;
      if (isReported) result.reported++;
      else lose(start + code.slice(start).search(/\S/), owner ? `${owner}.${name}` : name);
    }

    const flat = (text) => text.replace(/\s+|\/\//g, "");
    const kept = flat(output);
    for (const { 0: comment, index } of source.text.matchAll(COMMENT_OR_STRING)) {
      if (comment.startsWith('"')) continue;
      result.comments++;
      if (!kept.includes(flat(comment))) lose(index, "a comment");
    }
  }
  return result;
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [folder, dialect] = process.argv.slice(2);
  if (
    !folder ||
    !statSync(folder, { throwIfNoEntry: false })?.isDirectory() ||
    !["legacy", "webkit"].includes(dialect)
  ) {
    console.error("usage: audit-migration.js FOLDER legacy|webkit");
    process.exit(2);
  }
  const sources = readdirSync(folder, { recursive: true })
    .filter((name) => /\.(web)?idl$/.test(name))
    .sort()
    .map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
  const { declarations, reported, comments, lost } = audit(sources, migrate(sources, { dialect }));
  for (const line of lost) console.log(line);
  console.log(
    `${sources.length} files, ${declarations} declarations (${reported} only in the report), ${comments} comments: ${lost.length} lost`,
  );
  process.exitCode = lost.length > 0 || sources.length === 0 ? 1 : 0;
}
