// Breaks the scaffold's long lines where a formatter would.
import { block, type Code } from "../../code/code.js";

const columns = 100;

/** `depth` counts levels of indentation. */
export function fits(line: string, depth: number): boolean {
  return line.length + 2 * depth <= columns;
}

/** A type's members, if it is a union, and where its longest outermost pair of brackets is. */
function outline(type: string): { members: string[]; brackets: [open: number, close: number] } {
  const members: string[] = [];
  let brackets: [number, number] = [0, 0];
  let [depth, start, open] = [0, 0, 0];
  for (const { 0: mark, index } of type.matchAll(/[<({>)}|]/g)) {
    if ("<({".includes(mark)) open = depth++ === 0 ? index : open;
    else if (mark !== "|")
      brackets = --depth === 0 && index - open > brackets[1] - brackets[0] ? [open, index] : brackets;
    else if (depth === 0) {
      members.push(type.slice(start, index).trim());
      start = index + 1;
    }
  }
  return { members: [...members, type.slice(start).trim()], brackets };
}

/** A type between two texts. */
export function withType(before: string, type: string, after: string, depth: number): Code {
  if (fits(before + type + after, depth)) return before + type + after;
  const { members, brackets } = outline(type);
  if (members.length > 1) {
    const lines = members.map((member, index) =>
      withType("| ", member, index === members.length - 1 ? after : "", depth + 1),
    );
    return before === "" ? lines : [before.trimEnd(), { indented: lines }];
  }
  const [open, close] = brackets;
  if (close === 0) return before + type + after;
  const inner = withType("", type.slice(open + 1, close).trim(), "", depth + 1);
  return block(before + type.slice(0, open + 1), inner, type.slice(close) + after);
}

/** A list between two texts, on one line or with a line for each item. */
export function withList(before: string, items: readonly string[], after: string, depth: number): Code {
  const line = before + items.join(", ") + after;
  if (items.length === 0 || fits(line, depth)) return line;
  // No comma may follow a rest parameter.
  const lines = items.map((item) => (item.startsWith("...") ? item : `${item},`));
  return block(before.trimEnd(), lines, after.trimStart());
}

export function lineComment(text: string, depth: number): Code {
  const lines = ["//"];
  for (const word of text.split(" ")) {
    if (lines.at(-1) === "//" || fits(`${lines.at(-1)} ${word}`, depth)) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`// ${word}`);
  }
  return lines;
}
