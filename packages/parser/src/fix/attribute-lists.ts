// Fixes that take an extended attribute out of its list.
import type { Token } from "../idl/lexer.js";
import type { Edit } from "../problem.js";
import type { Block, Range } from "./block.js";

interface Item {
  readonly first: Token;
  readonly last: Token;
}

interface List {
  readonly open: Token;
  readonly close: Token;
  readonly items: readonly Item[];
}

const nesting = ({ type, value }: Token): number =>
  type !== "inline" ? 0 : /[([{]/.test(value) ? 1 : /[)\]}]/.test(value) ? -1 : 0;

const lists = new WeakMap<Token, List>();

/** The list that holds the attribute of this name. */
function listAround(block: Block, name: Token): List {
  if (lists.has(name)) return lists.get(name)!;
  let open = name;
  for (let depth = 0; depth < 1 && open.type !== "eof"; depth += nesting(open)) open = block.near(open, -1);
  const items: Item[] = [];
  let first = block.near(open, 1);
  let close = first;
  for (let depth = 0; close.type !== "eof"; close = block.near(close, 1)) {
    depth += nesting(close);
    if (depth > 0 || (depth === 0 && close.value !== ",")) continue;
    items.push({ first, last: block.near(close, -1) });
    if (depth < 0) break;
    first = block.near(close, 1);
  }
  const list = { open, close, items };
  for (const item of items) lists.set(item.first, list);
  return list;
}

function removeItems(block: Block, { open, close, items }: List, goes: (item: Item) => boolean): Edit[] {
  const lastKept = items.findLastIndex((item) => !goes(item));
  if (lastKept < 0) return block.erase(open, close, true);
  const before = items.slice(0, lastKept).filter(goes);
  const edits = before.flatMap(({ first, last }) => block.erase(first, block.near(last, 1), true));
  if (lastKept === items.length - 1) return edits;
  return [...edits, ...block.erase(block.near(items[lastKept].last, 1), items.at(-1)!.last, false)];
}

const spelling = (block: Block, { first, last }: Item): string =>
  Array.from({ length: last.index - first.index + 1 }, (_, i) => block.near(first, i).value).join(" ");

const repeatsRemoved = new WeakMap<List, Edit[]>();

/** One fix serves the whole list, and takes out only what is spelt the same as an earlier attribute. */
export function removeRepeats(block: Block, name: Token): Edit[] | undefined {
  const list = listAround(block, name);
  if (!repeatsRemoved.has(list)) {
    const firsts = new Set(new Map(list.items.toReversed().map((item) => [spelling(block, item), item])).values());
    repeatsRemoved.set(
      list,
      removeItems(block, list, (item) => !firsts.has(item)),
    );
  }
  const edits = repeatsRemoved.get(list)!;
  return edits.length > 0 ? edits : undefined;
}

const cut = (range: Range): Edit => ({ start: range.start, end: range.end, text: "" });

const BEFORE_TYPE = ["static", "stringifier", "inherit", "readonly", "attribute", "optional", "required", "typedef"];

export function moveToType(block: Block, name: Token): Edit[] | undefined {
  const list = listAround(block, name);
  const moved = block.movableRange(name, name);
  let keyword = list.close;
  while (BEFORE_TYPE.includes(block.near(keyword, 1).value)) keyword = block.near(keyword, 1);
  if (!moved || keyword === list.close || !/^[,\]]$/.test(block.near(name, 1).value)) return undefined;
  const next = block.near(keyword, 1);
  const text = block.textOf(moved);
  return [
    ...removeItems(block, list, ({ first }) => first === name),
    cut(moved),
    next.value === "[" ? block.insertAfter(next, `${text}, `) : block.insertAfter(keyword, ` [${text}]`),
  ];
}

const MARGIN = /[ \t>\u00A0]*/y;
const REST_OF_LINE = /[ \t]*(?:\/\/[^\r\n]*|\/\*(?:(?!\*\/)[^\r\n])*\*\/[ \t]*)?(?=(\r\n|\r|\n))/y;

function marginAt(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  MARGIN.lastIndex = start;
  return MARGIN.exec(text)![0];
}

/** Puts members first in a body, laid out as the body is. */
function insertMembers(block: Block, brace: Token, members: readonly string[]): Edit {
  const next = block.near(brace, 1);
  const { start } = block.insertAfter(brace, "");
  REST_OF_LINE.lastIndex = start;
  const lineEnd = REST_OF_LINE.exec(block.file)?.[1];
  if (lineEnd === undefined) {
    return { start, end: start, text: ` ${members.join(" ")}${next.start === brace.end ? " " : ""}` };
  }
  const margin = marginAt(block.file, block.rangeOf(next).start) + (next.value === "}" ? "  " : "");
  const text = members.map((member) => lineEnd + margin + member).join("");
  return { start: REST_OF_LINE.lastIndex, end: REST_OF_LINE.lastIndex, text };
}

function moveAllConstructors(block: Block, list: List): Edit[] | undefined {
  const after = (distance: number): Token => block.near(list.close, distance);
  const brace = after(after(3).value === ":" ? 5 : 3);
  if (after(1).value !== "interface" || after(2).type !== "identifier" || brace.value !== "{") return undefined;

  const isConstructor = ({ first }: Item): boolean => first.value === "Constructor";
  const edits = removeItems(block, list, isConstructor);
  const members: string[] = [];
  for (const { first, last } of list.items.filter(isConstructor)) {
    const moved = block.movableRange(first, last);
    if (!moved || (first !== last && block.near(first, 1).value !== "(")) return undefined;
    members.push(`${block.textOf(moved, block.replace(first, "constructor"))}${first === last ? "()" : ""};`);
    edits.push(cut(moved));
  }
  return [...edits, insertMembers(block, brace, members)];
}

const constructorsMoved = new WeakMap<List, Edit[] | undefined>();

/** One fix moves all of an interface's `[Constructor]`s, which keeps their order. */
export function moveConstructors(block: Block, name: Token): Edit[] | undefined {
  const list = listAround(block, name);
  if (!constructorsMoved.has(list)) constructorsMoved.set(list, moveAllConstructors(block, list));
  return constructorsMoved.get(list);
}
