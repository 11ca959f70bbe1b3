import type { Machine, SuiteResult } from "../suite.ts";
import { legendOf, tableOf } from "./table.ts";

/** The page with each result's table between that suite's markers, and all else as it was. */
export function withTables(page: string, results: readonly SuiteResult[], machine: Machine): string {
  return results.reduce((text, result) => {
    const [open, close] = [`<!-- bench:${result.id} -->`, `<!-- /bench:${result.id} -->`];
    const start = text.indexOf(open);
    const end = text.indexOf(close, start);
    if (start < 0 || end < 0) throw new Error(`The page has no ${open} followed by ${close}`);
    const caption = `${legendOf(result)}\n\`npm run bench -- ${result.id}/\` on ${machine.engine}; ${machine.hardware}.`;
    return `${text.slice(0, start)}${open}\n\n${tableOf(result)}\n\n${caption}\n\n${text.slice(end)}`;
  }, page);
}
