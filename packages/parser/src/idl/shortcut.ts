// Nearly every member is of a few plain forms. These are read straight into syntax, because making webidl2's nodes, with
// their proxies and hidden properties, is most of the cost of parsing. Nothing here reports: at the first token that is
// wrong or merely unusual, the whole member is left to webidl2's productions, which stay the authority on the grammar.
import { typeKeywords } from "../keywords.js";
import type { Argument, ExtendedAttribute, Field, GenericName, Literal, Member, Type } from "../syntax.js";
import type { Token } from "./lexer.js";
import { lowerLiteral, NONE } from "./lower.js";
import type { TokenStream } from "./stream.js";

type Attributes = readonly ExtendedAttribute[];

const GENERICS = new Set(["sequence", "FrozenArray", "Promise", "record"]);
const UNUSUAL_TYPES = new Set(["void", "async_sequence", "ObservableArray"]);
const RECORD_KEYS = new Set(["DOMString", "USVString", "ByteString"]);
const LITERAL_WORDS = new Set(["true", "false", "null"]);

/** Each method gives nothing where it gives up. */
export class Shortcut {
  readonly #stream: TokenStream;
  #token!: Token;

  constructor(stream: TokenStream) {
    this.#stream = stream;
  }

  attributes(): Attributes | undefined {
    this.#token = this.#stream.peek();
    return this.#finish(this.#attributes());
  }

  member(): Member | undefined {
    this.#token = this.#stream.peek();
    const member = this.#member();
    return member && this.#accept(";") ? this.#finish(member) : undefined;
  }

  field(): Field | undefined {
    this.#token = this.#stream.peek();
    const extendedAttributes = this.#attributes();
    const required = this.#accept("required");
    const type = extendedAttributes && this.#type(required ? this.#attributes() : NONE);
    const name = type && this.#name();
    if (!name) return undefined;
    const plain = { name: name.value, span: this.#stream.span(name), extendedAttributes, type, required };
    const field = required ? plain : this.#withDefault(plain);
    return field && this.#accept(";") ? this.#finish(field as Field) : undefined;
  }

  /** The type of a typedef, where its name and semicolon follow. */
  typedefType(): Type | undefined {
    this.#token = this.#stream.peek();
    const type = this.#type(NONE);
    return this.#token.type === "identifier" && this.#stream.at(this.#token.index + 1).value === ";"
      ? this.#finish(type)
      : undefined;
  }

  #finish<T>(result: T | undefined): T | undefined {
    if (result) this.#stream.position = this.#stream.furthest = this.#token.index;
    return result;
  }

  #take(): Token {
    const token = this.#token;
    this.#token = this.#stream.at(token.index + 1);
    return token;
  }

  #accept(value: string): boolean {
    if (this.#token.value !== value || this.#token.type !== "inline") return false;
    this.#take();
    return true;
  }

  #name(): Token | undefined {
    return this.#token.type === "identifier" && this.#token.value[0] !== "_" ? this.#take() : undefined;
  }

  #attributes(): Attributes | undefined {
    if (!this.#accept("[")) return NONE;
    const list: ExtendedAttribute[] = [];
    do {
      const token = this.#name();
      if (!token) return undefined;
      const [name, span] = [token.value, this.#stream.span(token)];
      const value = this.#accept("=") ? this.#attributeValue() : null;
      if (value === undefined) return undefined;
      list.push(value ? { name, span, value } : { name, span });
    } while (this.#accept(","));
    return this.#accept("]") && this.#token.value !== "[" ? list : undefined;
  }

  #attributeValue(): ExtendedAttribute["value"] {
    if (this.#accept("*")) return { kind: "wildcard", isList: false, items: ["*"] };
    const { type } = this.#token;
    if (type === "string") return { kind: type, isList: false, items: [this.#take().value.slice(1, -1)] };
    const isList = this.#accept("(");
    const items: string[] = [];
    do {
      const item = this.#name();
      if (!item) return undefined;
      items.push(item.value);
    } while (isList && this.#accept(","));
    return !isList || this.#accept(")") ? { kind: "identifier", isList, items } : undefined;
  }

  #type(extendedAttributes: Attributes | undefined): Type | undefined {
    const first = this.#token;
    if (!extendedAttributes || UNUSUAL_TYPES.has(first.value)) return undefined;
    if (this.#name()) {
      const span = this.#stream.span(first);
      return { kind: "reference", name: first.value, nullable: this.#accept("?"), extendedAttributes, span };
    }
    if (this.#accept("(")) return this.#union(first, extendedAttributes);
    if (first.type !== "inline" || !typeKeywords.has(first.value)) return undefined;
    this.#take();
    if (GENERICS.has(first.value)) return this.#generic(first, extendedAttributes);

    let name = first.value;
    let last = first;
    if (name === "unsigned" || name === "unrestricted") {
      last = this.#take();
      const fits = name === "unsigned" ? /^(?:short|long)$/ : /^(?:float|double)$/;
      if (!fits.test(last.value)) return undefined;
      name += ` ${last.value}`;
    }
    if (last.value === "long" && this.#token.value === "long") [last, name] = [this.#take(), `${name} long`];
    const span = this.#stream.span(first, last);
    return { kind: "keyword", name, nullable: name !== "any" && this.#accept("?"), extendedAttributes, span };
  }

  #generic(first: Token, extendedAttributes: Attributes): Type | undefined {
    const name = first.value as GenericName;
    if (!this.#accept("<")) return undefined;
    const parameters: Type[] = [];
    if (name === "record") {
      const key = RECORD_KEYS.has(this.#token.value) ? this.#type(NONE) : undefined;
      if (!key || key.nullable || !this.#accept(",")) return undefined;
      parameters.push(key);
    }
    const inner = this.#type(name === "Promise" ? NONE : this.#attributes());
    if (!inner || !this.#accept(">")) return undefined;
    parameters.push(inner);
    const nullable = name !== "Promise" && this.#accept("?");
    return { kind: "generic", name, parameters, nullable, extendedAttributes, span: this.#stream.span(first) };
  }

  #union(open: Token, extendedAttributes: Attributes): Type | undefined {
    const members: Type[] = [];
    do {
      const member = this.#type(NONE);
      if (!member || (member.kind !== "union" && (member.name === "any" || member.name === "Promise")))
        return undefined;
      members.push(member);
    } while (this.#accept("or"));
    const span = this.#stream.span(open, this.#token);
    if (members.length < 2 || !this.#accept(")")) return undefined;
    return { kind: "union", members, nullable: this.#accept("?"), extendedAttributes, span };
  }

  #literal(): Literal | undefined {
    const token = this.#take();
    const { type, value } = token;
    if (type === "integer" || type === "decimal" || type === "string" || LITERAL_WORDS.has(value)) {
      return lowerLiteral(this.#stream, token);
    }
    const close = this.#token;
    const isEmpty = type === "inline" && ((value === "{" && this.#accept("}")) || (value === "[" && this.#accept("]")));
    return isEmpty ? lowerLiteral(this.#stream, token, close) : undefined;
  }

  #withDefault<T extends object>(holder: T): T | undefined {
    if (!this.#accept("=")) return holder;
    const literal = this.#literal();
    return literal && Object.assign(holder, { default: literal });
  }

  #arguments(): Argument[] | undefined {
    if (!this.#accept("(")) return undefined;
    const list: Argument[] = [];
    if (this.#accept(")")) return list;
    do {
      const extendedAttributes = this.#attributes();
      const optional = this.#accept("optional");
      const type = extendedAttributes && this.#type(optional ? this.#attributes() : NONE);
      const variadic = !optional && this.#accept("...");
      const name = type && (this.#token.value === "callback" ? this.#take() : this.#name());
      if (!name) return undefined;
      const plain = { name: name.value, span: this.#stream.span(name), extendedAttributes, type, optional, variadic };
      const argument = optional ? this.#withDefault(plain) : plain;
      if (!argument) return undefined;
      list.push(argument as Argument);
    } while (this.#accept(","));
    return this.#accept(")") ? list : undefined;
  }

  #member(): Member | undefined {
    const extendedAttributes = this.#attributes();
    if (!extendedAttributes) return undefined;
    const first = this.#token;
    if (this.#accept("constructor")) {
      const list = this.#arguments();
      return list && { kind: "constructor", span: this.#stream.span(first), extendedAttributes, arguments: list };
    }
    const isStatic = this.#accept("static");
    const readonly = this.#accept("readonly");
    const isAttribute = this.#accept("attribute");
    if (isAttribute ? isStatic : readonly) return undefined;
    const isConstant = !isAttribute && !isStatic && this.#accept("const");
    const type = this.#type(isAttribute ? this.#attributes() : NONE);
    const token = type && this.#name();
    if (!token) return undefined;
    const name = token.value;
    const span = this.#stream.span(token);
    if (isAttribute) return { kind: "attribute", name, span, extendedAttributes, type, readonly };
    if (isConstant) {
      const isNumeric = type.kind === "reference" || (type.kind === "keyword" && /(?:short|long)$/.test(type.name));
      const value =
        isNumeric && !type.nullable && this.#accept("=") && this.#token.type === "integer" && this.#literal();
      return value ? { kind: "constant", name, span, extendedAttributes, type, value } : undefined;
    }
    const list = this.#arguments();
    if (!list) return undefined;
    const operation = { kind: "operation", name, span, extendedAttributes, returnType: type, arguments: list } as const;
    return isStatic ? { ...operation, special: "static" } : operation;
  }
}
