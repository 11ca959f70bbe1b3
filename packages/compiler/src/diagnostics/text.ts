import { styleText } from "node:util";
import { locate, type Span } from "@webidlc/parser";
import { type Finding, helpOf } from "./diagnostic.js";

type Style = "red" | "yellow" | "cyan" | "green" | "bold" | "dim";
export type Paint = (style: Style, text: string) => string;

export const plain: Paint = (_, text) => text;
export const coloured: Paint = (style, text) => styleText(style, text, { validateStream: false });

/** Characters shown on either side of a place; minified pages have lines of megabytes. */
const reach = 100;

/** Control and direction characters from a file must not steer the terminal that shows them. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u2028\u2029\p{Bidi_Control}]/gu, "\ufffd").replaceAll("\ufeff", "");
}

const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;

/** As many of `fill` as the text takes cells on a terminal. */
function cover(text: string, fill: string): string {
  return text.replace(/\p{M}/gu, "").replace(wide, "  ").replace(/./gsu, fill);
}

const shown = (text: string): string => printable(text).replaceAll("\t", "    ");

function excerpt({ source, start, end }: Span, style: Style, paint: Paint): string[] {
  const { line } = locate(source, start);
  const head = source.text.slice(Math.max(0, start - reach), start).split(/[\r\n]/);
  const tail = source.text.slice(start, start + reach).split(/[\r\n]/);
  const before = (head.length === 1 && start > reach ? "…" : "") + shown(head.at(-1) ?? "");
  const after = shown(tail[0]) + (tail.length === 1 && start + reach < source.text.length ? "…" : "");
  const carets = cover(shown(tail[0].slice(0, end - start)), "^") || "^";
  const number = String(line).padStart(4);
  return [
    `${paint("dim", `${number} |`)} ${before}${after}`.trimEnd(),
    `${paint("dim", `${" ".repeat(number.length)} |`)} ${cover(before, " ")}${paint(style, carets)}`,
  ];
}

function position({ source, start }: Span): string {
  const { line, column } = locate(source, start);
  return `${printable(source.name)}:${line}:${column}`;
}

/** Everything under a finding's first line: the source with a caret, related places, and what to do. */
function formatDetails(finding: Finding, paint: Paint): string[] {
  const help = helpOf(finding);
  return [
    ...("span" in finding ? excerpt(finding.span, finding.severity === "error" ? "red" : "yellow", paint) : []),
    ...(finding.related ?? []).flatMap(({ message, span }) => [
      `  ${position(span)}: ${paint("cyan", "note")}: ${printable(message)}`,
      ...excerpt(span, "cyan", paint),
    ]),
    ...(help ? [`  ${paint("green", "help")}: ${printable(help)}`] : []),
  ];
}

export function formatFinding(finding: Finding, paint: Paint): string {
  const place = "span" in finding ? position(finding.span) : printable(finding.file);
  const severity = paint(finding.severity === "error" ? "red" : "yellow", finding.severity);
  const code = paint("dim", `[${finding.code}]`);
  const message = finding.message.split(/\r?\n/).map(printable).join("\n    ");
  const heading = `${paint("bold", place)}: ${severity}: ${message} ${code}`;
  return [heading, ...formatDetails(finding, paint)].join("\n");
}
