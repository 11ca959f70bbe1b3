import { add, copyMember, type Definition, keyword, type Member } from "../tree.js";
import type { Program } from "./program.js";

const isSerializer = ({ keywords }: Member): boolean =>
  keywords.includes("serializer") || keywords.includes("jsonifier");
const isRegularAttribute = ({ kind, keywords }: Member): boolean =>
  kind === "attribute" && !keywords.includes("static");

/** `[Default]` is today's way to say "every attribute, with those of ancestors that say the same". */
const saysEverything = ({ keywords, pattern }: Member): boolean =>
  keywords.includes("jsonifier") || (pattern?.shape === "Map" && pattern.names.includes("attribute"));

/** Every serializer becomes `toJSON`. */
export function lowerSerializers(program: Program): void {
  const serializerOf = (owner: Definition): Member | undefined => program.membersOf(owner).find(isSerializer);

  /** The attributes in a pattern, with `inherit` and `attribute` spelled out. */
  function namesOf(owner: Definition): string[] {
    let names: string[] = [];
    for (const each of [owner, ...program.ancestors(owner)]) {
      const pattern = serializerOf(each)?.pattern;
      if (!pattern) continue;
      const all = program
        .membersOf(each)
        .filter(isRegularAttribute)
        .map(({ name }) => name);
      names = [
        ...pattern.names.flatMap((name) => (name === "attribute" ? all : name === "inherit" ? [] : name)),
        ...names,
      ];
      if (!pattern.names.includes("inherit")) break;
    }
    return [...new Set(names)];
  }

  function supply(owner: Definition, serializer: Member, toJSON: Member): void {
    const { pattern, span } = serializer;
    const inherited = program.ancestors(owner).flatMap((each) => serializerOf(each) ?? []);
    const isDefault =
      !pattern ||
      (pattern.names.includes("inherit") ? inherited.every(saysEverything) : !inherited.some(saysEverything));
    const names = pattern ? namesOf(owner) : [];
    toJSON.type = keyword(saysEverything(serializer) || pattern?.shape === "Map" ? "object" : "any", span);
    if (saysEverything(serializer) && isDefault) add(toJSON, "Default");
    else if (pattern && (names.includes("getter") || names.length === 0)) {
      program.report.noEquivalent(
        span,
        "This serializer pattern has no equivalent: the implementation supplies toJSON",
      );
    } else if (pattern) add(toJSON, `ToJSON${pattern.shape}`, ...names);
  }

  function lower(owner: Definition, serializer: Member): Member[] {
    const toJSON: Member = { ...copyMember(serializer), kind: "operation", name: "toJSON", keywords: [] };
    if (serializer.kind === "serializer") supply(owner, serializer, toJSON);
    else if (serializer.name && serializer.name !== "toJSON") {
      add(toJSON, "ImplementedAs", serializer.name);
      return [{ ...serializer, keywords: serializer.keywords.filter((word) => word !== "serializer") }, toJSON];
    }
    return [{ ...toJSON, extent: serializer.extent }];
  }

  // A derived interface's pattern reads its ancestors', so nothing changes until all are worked out.
  const lowered = program
    .ofKind("interface", "mixin")
    .map(
      (owner) => [owner, owner.members.flatMap((each) => (isSerializer(each) ? lower(owner, each) : each))] as const,
    );
  for (const [owner, members] of lowered) owner.members = members;
}
