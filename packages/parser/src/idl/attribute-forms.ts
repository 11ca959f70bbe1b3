import { ownAttributes } from "../own-attributes.js";
import { standardAttributes } from "../keywords.js";
import type { Token } from "./lexer.js";
import { opensDefinition } from "./recovery.js";
import type { TokenStream } from "./stream.js";

/** The forms that the standard uses, over one letter a token: a word, a string, an integer or a decimal. */
const KNOWN_FORM = /^w(?:=[wsid*]|=\((?:w(?:,w)*|s(?:,s)*|i(?:,i)*|d(?:,d)*)\)|(?:=w)?\(.*\))?$/;

/** Values where arguments would stand, as in `Range(1, 9)`. */
const CALL_FORM = /^w(?:=w)?\([wsid](?:,[wsid])*\)$/;

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

const vetted = new WeakSet<Token>();

const isWord = ({ type, value }: Token): boolean => type === "identifier" || (type === "inline" && /^\w/.test(value));

function letterOf(token: Token): string {
  if (isWord(token)) return "w";
  return token.type === "inline" ? token.value : token.type === "other" ? "?" : token.type[0];
}

/**
 * The grammar lets an extended attribute be any balanced tokens, where webidl2 reads a few forms. This prepares the list
 * that starts at the stream's position: keywords become names, and a stranger's attribute of another form is passed over.
 */
export function vetAttributeList(stream: TokenStream): void {
  const open = stream.peek();
  if (vetted.has(open)) return;
  vetted.add(open);
  let item: Token[] = [];
  const closers: string[] = [];
  for (let index = open.index + 1; ; index++) {
    const token = stream.at(index);
    const { type, value } = token;
    if (type === "eof" || type === "too-deep" || type === "too-long" || value === ";") return;
    if (closers.length === 0 && (value === "," || value === "]")) {
      if (item.length > 0) vetAttribute(stream, item);
      if (value === "]") return;
      item = [];
      continue;
    }
    if (opensDefinition(stream, index)) return;
    if (CLOSERS.has(value)) closers.push(CLOSERS.get(value)!);
    else if (/^[)\]}]$/.test(value) && closers.pop() !== value) return;
    item.push(token);
  }
}

function vetAttribute(stream: TokenStream, tokens: readonly Token[]): void {
  const [name] = tokens;
  if (name.type !== "identifier" || tokens.length === 1) return;
  const form = tokens.map(letterOf).join("");
  if (KNOWN_FORM.test(form) && (!CALL_FORM.test(form) || isMeaningful(name.value))) {
    const values = form.startsWith("w=(") ? tokens : form.startsWith("w=") ? [tokens[2]] : [];
    for (const token of values) if (isWord(token)) token.type = "identifier";
    return;
  }
  const help =
    "Write `Name`, `Name=value`, `Name=(a, b)`, `Name(arguments)` or `Name=Other(arguments)`, with commas between attributes.";
  if (tokens.some(({ value }) => isMeaningful(value))) {
    stream.fail(
      "malformed-extended-attribute",
      name,
      `[${name.value}] is written in no form that an extended attribute takes.`,
      help,
    );
  }
  name.resumeAt = tokens.at(-1)!.index + 1;
  stream.report(
    "unread-extended-attribute",
    tokens[1],
    `What follows the name in [${name.value}] has no known form, and is ignored.`,
    help,
  );
}

function isMeaningful(name: string): boolean {
  return standardAttributes.has(name) || ownAttributes.some((own) => own.name === name);
}
