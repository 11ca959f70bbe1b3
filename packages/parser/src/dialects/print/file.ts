import type { Extent, File, Remark } from "../tree.js";
import { printHead, printMember } from "./declarations.js";

const INDENT = "  ";

/** Prints the definitions with every comment once, before the declaration that it stood before or in. */
export function printFile({ source: { text }, definitions, remarks }: File): string {
  const pending = withoutNested(remarks).reverse();
  const lines: string[] = [];
  const isComment = (remark: Remark): boolean => text[remark.start] === "/";

  function gap(): void {
    if (lines.length > 0 && lines.at(-1) !== "" && !lines.at(-1)!.endsWith("{")) lines.push("");
  }

  function matchesAt(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(text) ? pattern.lastIndex : -1;
  }

  function gapAsBefore({ start }: Extent): void {
    let breaks = 0;
    for (let at = start - 1; at >= 0 && /\s/.test(text[at]!); at--) if (text[at] === "\n") breaks++;
    if (breaks > 1) gap();
  }

  function remarksBefore(offset: number, indent: string): void {
    while (pending.length > 0 && pending.at(-1)!.start < offset) {
      const remark = pending.pop()!;
      gapAsBefore(remark);
      lines.push(indent + (isComment(remark) ? remark.text : remark.text.replaceAll("\n", `\n${indent}`)));
      if (matchesAt(/[ \t\r]*\n[ \t\r]*\n/y, remark.end) > 0 && indent === "") gap();
    }
  }

  function trailingRemark(end: number): void {
    const remark = pending.at(-1);
    if (remark && isComment(remark) && matchesAt(/[ \t,]*/y, end) === remark.start)
      lines.push(`${lines.pop()} ${pending.pop()!.text}`);
  }

  let followsBody = false;
  for (const [index, definition] of definitions.entries()) {
    const { extent, bodyStart, members } = definition;
    const head = printHead(definition);
    const hasBody = head.endsWith("{");
    if (hasBody || followsBody) gap();
    followsBody = hasBody;
    if (extent) {
      remarksBefore(extent.start, "");
      gapAsBefore(extent);
      remarksBefore(hasBody ? (bodyStart ?? extent.start) : extent.end, "");
    } else if (index === 0) remarksBefore(definition.span.start, "");
    lines.push(head);
    if (hasBody) {
      if (extent && bodyStart) trailingRemark(bodyStart);
      for (const member of members) {
        if (member.extent) {
          remarksBefore(member.extent.start, INDENT);
          gapAsBefore(member.extent);
          remarksBefore(member.extent.end, INDENT);
        }
        lines.push(INDENT + printMember(member));
        if (member.extent) trailingRemark(member.extent.end);
      }
      if (extent) remarksBefore(extent.end, INDENT);
      lines.push("};");
    }
    if (extent) trailingRemark(extent.end);
  }
  gap();
  remarksBefore(Infinity, "");
  while (lines.at(-1) === "") lines.pop();
  return lines
    .map((line) => `${line}\n`)
    .join("")
    .replace(/\r?\n/g, text.includes("\r\n") ? "\r\n" : "\n");
}

/** In order. Text that is kept as a comment has its own comments in it. */
function withoutNested(remarks: readonly Remark[]): Remark[] {
  let end = 0;
  return remarks
    .toSorted((a, b) => a.start - b.start || b.end - a.end)
    .filter((remark) => {
      if (remark.end <= end) return false;
      end = remark.end;
      return true;
    });
}
