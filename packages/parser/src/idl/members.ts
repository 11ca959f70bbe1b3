import type { Collection, Container, Field, Member, Operation, Attribute, Type } from "../syntax.js";
import type { Token } from "./lexer.js";
import { lowerArguments, lowerAttributes, lowerLiteral, lowerType, NONE, unescape, withDefault } from "./lower.js";
import type { Shortcut } from "./shortcut.js";
import { quote, type TokenStream } from "./stream.js";
import { keepNode, productions, type AnnotatedNode, type MemberNode, type TypeNode } from "./webidl2.js";

const COLLECTIONS = new Set(["iterable", "async_iterable", "maplike", "setlike"]);

/** webidl2's node for a definition, when nodes are kept. */
export type Owner = AnnotatedNode & { members: AnnotatedNode[] };

function adopt(owner: Owner, member: object, node: AnnotatedNode): void {
  node.parent = owner;
  owner.members.push(node);
  keepNode(member, node);
}

export function readField(stream: TokenStream, shortcut: Shortcut | undefined, owner: Owner | undefined): Field {
  const plain = shortcut?.field();
  if (plain) return plain;
  const node = productions.Field.parse(stream);
  const field = {
    name: unescape(node.tokens.name),
    span: stream.span(node.tokens.name),
    extendedAttributes: lowerAttributes(stream, node.extAttrs),
    type: lowerType(stream, node.idlType),
    required: node.tokens.required !== undefined,
  };
  if (owner) adopt(owner, field, node);
  return withDefault(stream, field, node.default);
}

/** Reads any member that an interface could have, so that one in the wrong place is named for what it is. */
export function readMember(
  stream: TokenStream,
  container: Container["kind"],
  shortcut: Shortcut | undefined,
  owner: Owner | undefined,
): Member {
  const start = stream.position;
  const plain = shortcut?.member();
  if (plain && (container === "interface" || !whatIsRefused(plain, container))) return plain;
  stream.position = stream.furthest = start;
  const attributes = owner || stream.probe("[") ? productions.ExtendedAttributes.parse(stream) : NONE;
  const first = stream.peek();
  const node = readMemberNode(stream).this;
  node.extAttrs = attributes;
  const member = lowerMember(stream, node, first);
  if (container !== "interface") checkPlace(stream, member, container, first);
  if (owner) {
    for (const attribute of attributes) Object.assign(attribute, { parent: node });
    adopt(owner, member, node);
  }
  return member;
}

function readMemberNode(stream: TokenStream): MemberNode {
  if (stream.probe("const")) return productions.Constant.parse(stream);
  if (stream.probe("constructor")) return productions.Constructor.parse(stream);
  const first = stream.peek();
  if (first.value === "async" && stream.peek(1).value === "iterable") {
    first.type = "inline";
    stream.report("old-async-iterable", first, "`async iterable` is now one word.", "Write `async_iterable`.");
    return productions.IterableLike.parse(stream)!;
  }
  if (COLLECTIONS.has(stream.peek(first.value === "readonly" ? 1 : 0).value)) {
    const collection = productions.IterableLike.parse(stream);
    if (collection) return collection;
    stream.fail(
      "modifier-order",
      first,
      "Only `maplike` and `setlike` declarations can be `readonly`.",
      "Remove `readonly`.",
    );
  }
  const special = stream.accept("static") ?? stream.accept("stringifier");
  const mayBeAttribute = stream.probe("readonly") || stream.probe("attribute") || stream.probe("inherit");
  const attribute = mayBeAttribute ? productions.Attribute.parse(stream, { special }) : undefined;
  return attribute ?? productions.Operation.parse(stream, { special });
}

function lowerMember(stream: TokenStream, node: MemberNode, first: Token): Member {
  const { tokens } = node;
  const extendedAttributes = lowerAttributes(stream, node.extAttrs);
  const span = stream.span(tokens.name ?? tokens.base ?? first);
  const readonly = tokens.readonly !== undefined;
  const kind = node.type;
  if (kind === "constructor")
    return { kind, span, extendedAttributes, arguments: lowerArguments(stream, node.arguments) };
  if (COLLECTIONS.has(kind)) {
    const types = (node.idlType as (TypeNode | undefined)[]).map((type) =>
      type
        ? lowerType(stream, type)
        : stream.fail(
            "trailing-comma",
            tokens.close!,
            "Expected a type after the comma.",
            "Add the second type, or remove the comma.",
          ),
    );
    const collection = first.value === "async" ? "async_iterable" : (kind as Collection["kind"]);
    return {
      kind: collection,
      span,
      extendedAttributes,
      types,
      readonly,
      arguments: lowerArguments(stream, node.arguments),
    };
  }

  const name = tokens.name && unescape(tokens.name);
  const type: Type = node.idlType
    ? lowerType(stream, node.idlType as TypeNode)
    : { kind: "keyword", name: "DOMString", nullable: false, extendedAttributes: NONE, span };
  if (kind === "const") {
    if (type.kind === "keyword" && type.name === "undefined") {
      stream.fail(
        "malformed-constant",
        tokens.name!,
        "A constant cannot have the type `undefined`.",
        "Use a numeric type or `boolean`.",
      );
    }
    return {
      kind: "constant",
      name: name!,
      span,
      extendedAttributes,
      type,
      value: lowerLiteral(stream, tokens.value!),
    };
  }
  const special = tokens.special?.value;
  if (kind === "attribute") {
    const attribute: Attribute = { kind, name: name!, span, extendedAttributes, type, readonly };
    return special ? { ...attribute, special: special as Attribute["special"] } : attribute;
  }

  if (!name && (!special || special === "static") && type.kind === "reference") {
    const token = (node.idlType as TypeNode).tokens.base!;
    const help = `Write the return type, then the name: \`undefined ${type.name}(…);\`. A constructor is \`constructor(…);\`.`;
    stream.fail("missing-return-type", token, `The operation ${quote(token)} has no return type.`, help);
  }
  if (special === "stringifier" && node.idlType) {
    const help = "Write `stringifier;`, and declare a named operation apart from it.";
    stream.report("stringifier-operation", first, "`stringifier` can no longer be put on an operation.", help);
  }
  const operation: Operation = {
    kind: "operation",
    name,
    span,
    extendedAttributes,
    returnType: type,
    arguments: lowerArguments(stream, node.arguments),
  };
  return special ? { ...operation, special: special as Operation["special"] } : operation;
}

const PLACES = {
  mixin: ["A mixin", "constants, regular attributes, regular operations and stringifiers"],
  namespace: ["A namespace", "constants, read-only attributes and regular operations"],
  "callback-interface": ["A callback interface", "constants and one regular operation"],
} as const;

function checkPlace(stream: TokenStream, member: Member, container: keyof typeof PLACES, first: Token): void {
  const refused = whatIsRefused(member, container);
  const [place, allowed] = PLACES[container];
  if (refused) stream.fail("member-not-allowed", first, `${place} cannot have ${refused}.`, `It can have ${allowed}.`);
}

function whatIsRefused(member: Member, container: keyof typeof PLACES): string | undefined {
  if (member.kind === "constant") return undefined;
  if (member.kind === "constructor") return "a constructor";
  if (member.kind !== "attribute" && member.kind !== "operation") return `\`${member.kind}\` declarations`;
  if (member.special && !(member.special === "stringifier" && container === "mixin"))
    return `\`${member.special}\` members`;
  if (member.kind === "operation" || container === "mixin") return undefined;
  if (container === "callback-interface") return "attributes";
  return member.readonly ? undefined : "an attribute that is not `readonly`";
}
