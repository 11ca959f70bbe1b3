import { documentationAt } from "../documentation.js";
import type * as syntax from "../syntax.js";
import type { Argument, Attributed, Declaration, Definition, File, Member, Type } from "./tree.js";

function annotated({ span, attributes }: Attributed): syntax.Annotated {
  const extendedAttributes = attributes.map(({ arguments: list, ...rest }) =>
    list ? { ...rest, arguments: list.map(toArgument) } : rest,
  );
  return { span, extendedAttributes };
}

function toType(type: Type): syntax.Type {
  const { kind, name, nullable } = type;
  const base = { ...annotated(type), nullable };
  const parameters = type.parameters.map(toType);
  if (kind === "keyword" || kind === "reference") return { ...base, kind, name };
  if (kind === "union") return { ...base, kind, members: parameters };
  return { ...base, kind: "generic", name: name as syntax.GenericName, parameters };
}

function toArgument(argument: Argument): syntax.Argument {
  const { name, optional, variadic } = argument;
  return { ...annotated(argument), name, optional, variadic, type: toType(argument.type), default: argument.default };
}

function toMember(member: Member): syntax.Member {
  const { kind, name, keywords } = member;
  const base = annotated(member);
  const list = member.arguments.map(toArgument);
  const readonly = keywords.includes("readonly");
  const special = keywords.find((word) => word !== "readonly");
  switch (kind) {
    case "constant":
      return { ...base, kind, name, type: toType(member.type!), value: member.value! };
    case "attribute":
      return {
        ...base,
        kind,
        name,
        type: toType(member.type!),
        readonly,
        special: special as syntax.Attribute["special"],
      };
    case "operation":
      return {
        ...base,
        kind,
        name: name || undefined,
        special: special as syntax.Operation["special"],
        returnType: toType(member.type!),
        arguments: list,
      };
    case "constructor":
      return { ...base, kind, arguments: list };
    default:
      return {
        ...base,
        kind: kind as syntax.Collection["kind"],
        types: member.types!.map(toType),
        readonly,
        arguments: list,
      };
  }
}

function toField(field: Member): syntax.Field {
  return {
    ...annotated(field),
    name: field.name,
    type: toType(field.type!),
    required: field.keywords.length > 0,
    default: field.value,
  };
}

/** The text of a file's doc comments, by where the declaration after each starts. */
export function documentationIn({ source: { text }, remarks }: File): Map<number | undefined, string> {
  const found = new Map<number | undefined, string>();
  const space = /\s*/y;
  for (const { start, end } of remarks) {
    const documentation = documentationAt(text, start, end) ?? found.get(start);
    space.lastIndex = end;
    if (documentation !== undefined && space.test(text)) found.set(space.lastIndex, documentation);
  }
  return found;
}

/** For a definition that the lowering has finished with. `comments` are its file's. */
export function toSyntax(definition: Definition, comments: ReadonlyMap<number | undefined, string>): syntax.Definition {
  const { kind, name, span, partial, members } = definition;
  const documented = <Node>(node: Node, { extent }: Declaration): Node =>
    comments.has(extent?.start) ? { ...node, documentation: comments.get(extent?.start) } : node;
  const base = documented(annotated(definition), definition);
  const [parent] = definition.parents;
  switch (kind) {
    case "includes":
      return { ...base, kind, target: { name, span }, mixin: parent! };
    case "typedef":
      return { ...base, kind, name, type: toType(definition.type!) };
    case "callback":
      return {
        ...base,
        kind,
        name,
        returnType: toType(definition.type!),
        arguments: definition.arguments.map(toArgument),
      };
    case "enum":
      return { ...base, kind, name, values: members.map((each) => ({ span: each.span, value: each.name })) };
    case "dictionary":
      return { ...base, kind, name, partial, parent, members: members.map((each) => documented(toField(each), each)) };
    default:
      return {
        ...base,
        kind: kind as syntax.Container["kind"],
        name,
        partial,
        parent,
        members: members.map((each) => documented(toMember(each), each)),
      };
  }
}
