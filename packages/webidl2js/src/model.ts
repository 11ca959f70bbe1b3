// The IDL as webidl2js reads it, where that differs from the standard.
import { buildModel, type BuildResult } from "@webidlc/model";
import { parse, type ParseResult, type Source, type Span, type syntax, webidl2NodeOf } from "@webidlc/parser";

/** webidl2js always has these, and writes modules for the callbacks. */
const common: Source = {
  name: "built-in definitions",
  text: `typedef unsigned long long DOMTimeStamp;
callback Function = any (any... arguments);
callback VoidFunction = undefined ();`,
};

const builtInTypedefs = ["ArrayBufferView", "BufferSource", "AllowSharedBufferSource", "CSSOMString"];

const olderSpellings: Readonly<Record<string, string>> = { LegacyOverrideBuiltins: "LegacyOverrideBuiltIns" };

function respelled<Definition extends syntax.Definition>(definition: Definition): Definition {
  const extendedAttributes = definition.extendedAttributes.map((attribute) =>
    Object.hasOwn(olderSpellings, attribute.name) ? { ...attribute, name: olderSpellings[attribute.name]! } : attribute,
  );
  return { ...definition, extendedAttributes };
}

/** The names that are used as types or as an interface's parent. */
function mentionedNames(definitions: readonly syntax.Definition[]): Set<string> {
  const names = new Set(
    definitions.flatMap((definition) =>
      definition.kind === "interface" && definition.parent ? [definition.parent.name] : [],
    ),
  );
  const nodes: object[] = [...definitions];
  for (const node of nodes) {
    if ("kind" in node && node.kind === "reference") names.add((node as syntax.Type & syntax.Name).name);
    for (const [key, value] of Object.entries(node))
      if (key !== "span" && typeof value === "object" && value !== null) nodes.push(value);
  }
  return names;
}

/** The name of the definition that a partial or an `includes` adds to. */
function targetOf(definition: syntax.Definition): syntax.Name | undefined {
  return definition.kind === "includes"
    ? definition.target
    : "partial" in definition && definition.partial
      ? definition
      : undefined;
}

/** To webidl2js, `void` is a type that nothing defines, whose values pass. jsdom resolves a `Promise<void>` with one. */
function parseWithVoid(sources: readonly Source[]): ParseResult {
  const result = parse(sources, { keepNodes: true });
  const voids = result.problems.filter(({ code }) => code === "void-type").map(({ span }) => span);
  if (voids.length === 0) return result;
  const withAny = (source: Source): Source => ({
    name: source.name,
    text: voids
      .filter((span) => span.source === source)
      .reduce((text, { start, end }) => `${text.slice(0, start)}any ${text.slice(end)}`, source.text),
  });
  return parse(sources.map(withAny), { keepNodes: true });
}

export interface ModelWithNodes extends Pick<BuildResult, "model" | "problems"> {
  /** webidl2's node for the attribute that is declared at a place. */
  readonly attributeNodeAt: (span: Span) => unknown;
}

export function modelOf(sources: readonly Source[], suppressErrors: boolean): ModelWithNodes {
  const { definitions: parsed, problems } = parseWithVoid(sources);
  const nodes = new Map(
    parsed.flatMap((definition) =>
      "members" in definition ? definition.members.map((member) => [member.span, member] as const) : [],
    ),
  );
  const attributeNodeAt = (span: Span): unknown => webidl2NodeOf(nodes.get(span)!);

  const namesIn = (definitions: readonly syntax.Definition[]): string[] =>
    definitions.flatMap((definition) =>
      definition.kind === "includes" || targetOf(definition) ? [] : [definition.name],
    );
  const own = new Set(namesIn(parsed));
  const supplied = parse([common]).definitions.filter((definition) => !own.has((definition as syntax.Name).name));
  const defined = new Set([...own, ...namesIn(supplied), ...builtInTypedefs]);

  const kept = parsed.filter((definition) => {
    const target = targetOf(definition);
    if (target === undefined || defined.has(target.name)) return true;
    if (!suppressErrors) {
      problems.push({
        code: "unknown-definition",
        severity: "error",
        message: `No source defines ${target.name}`,
        span: target.span,
        help: "Add its source, or set suppressErrors to leave this out.",
      });
    }
    return false;
  });
  if (problems.some(({ severity }) => severity === "error")) return { problems, attributeNodeAt };

  const external = [...mentionedNames(kept)].filter((name) => !defined.has(name));
  return { ...buildModel([...kept.map(respelled), ...supplied], { external, lenient: true }), attributeNodeAt };
}
