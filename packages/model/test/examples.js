import { buildModel } from "@webidlc/model";
import { parse } from "@webidlc/parser";

/** A line that ends in `// and so on, N times` stands for N lines, each with its numbers one higher. */
function expand(text) {
  return text.replace(/^(.*) \/\/ and so on, (\d+) times$/m, (_, line, count) =>
    Array.from({ length: Number(count) }, (__, step) => line.replace(/\d+/g, (n) => Number(n) + step)).join("\n"),
  );
}

/** Checks an example of docs/rules.md, with the options that its comments name. */
export function checkExample(text, options) {
  const option = (pattern) => pattern.exec(text)?.[1];
  const reference = option(/^\/\/ With reference: (.*)$/m);
  const parsed = parse([{ name: "example.webidl", text: expand(text) }]);
  const { model, problems } = buildModel(parsed.definitions, {
    only: option(/^\/\/ With --only (.*)$/m)?.split(","),
    external: option(/^\/\/ With --external (.*)$/m)?.split(","),
    reference: reference && parse([{ name: "reference.webidl", text: reference }]).definitions,
    unparsed: parsed.unparsed,
    ...options,
  });
  return { model, problems: [...parsed.problems, ...problems] };
}
