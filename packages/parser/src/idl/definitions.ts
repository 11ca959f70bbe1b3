// webidl2's productions read members, types, arguments and extended attributes. The frames around them are read here,
// because reading has to go on after an error, and webidl2's loops over definitions and members end at the first.
import type { Problem } from "../problem.js";
import type { Container, Definition, Enumeration, ExtendedAttribute, Source } from "../syntax.js";
import { diagnose } from "./diagnose.js";
import type { Token } from "./lexer.js";
import { lowerArguments, lowerAttributes, lowerName, lowerType, NONE, unescape } from "./lower.js";
import { readField, readMember, type Owner } from "./members.js";
import { afterAttributes, atDefinition, skipDefinition, skipMember } from "./recovery.js";
import { Shortcut } from "./shortcut.js";
import type { Place } from "./slips/scene.js";
import { Failure, quote, TokenStream } from "./stream.js";
import { keepNode, productions, type AttributeNode } from "./webidl2.js";

/** What reading adds to. */
export interface Findings {
  readonly definitions: Definition[];
  readonly problems: Problem[];
  readonly unparsed: Set<string>;
}

const WEBIDL2_TYPES: Partial<Record<string, string>> = {
  mixin: "interface mixin",
  "callback-interface": "callback interface",
};

export function readDefinitions(source: Source, findings: Findings, keepNodes: boolean): void {
  new DefinitionReader(source, findings, keepNodes).readAll();
}

class DefinitionReader {
  readonly #stream: TokenStream;
  readonly #findings: Findings;
  /** Absent where webidl2's nodes are wanted. */
  readonly #shortcut: Shortcut | undefined;
  /** Braces that a broken definition, such as a `module`, left open: their closing ones are no new problem. */
  #openBraces = 0;
  #attributeNodes: readonly AttributeNode[] = NONE;

  constructor(source: Source, findings: Findings, keepNodes: boolean) {
    this.#stream = new TokenStream(source, findings.problems);
    this.#findings = findings;
    this.#shortcut = keepNodes ? undefined : new Shortcut(this.#stream);
  }

  readAll(): void {
    const stream = this.#stream;
    while (!stream.probeKind("eof")) {
      const start = stream.begin();
      if (this.#openBraces > 0 && stream.accept("}")) {
        this.#openBraces--;
        stream.accept(";");
        continue;
      }
      try {
        this.#findings.definitions.push(this.#documented(() => this.#definition()));
      } catch (failure) {
        this.#report(failure, start, "top");
        this.#openBraces += skipDefinition(stream, start, this.#findings.unparsed);
      }
    }
  }

  /** A doc comment may stand on either side of the extended attributes. */
  #documented<T extends object>(read: () => T): T {
    const stream = this.#stream;
    const documentation =
      stream.peek().documentation ?? stream.at(afterAttributes(stream, stream.position)).documentation;
    return documentation === undefined ? read() : Object.assign(read(), { documentation });
  }

  #report(failure: unknown, start: number, place: Place): void {
    if (!(failure instanceof Failure)) throw failure;
    const stream = this.#stream;
    if (stream.cutShort && stream.at(stream.furthest).type === "eof") return;
    const { cause } = failure;
    stream.problems.push(typeof cause === "string" ? diagnose(stream, start, place, cause) : cause);
  }

  #definition(): Definition {
    const stream = this.#stream;
    const attributes =
      this.#shortcut?.attributes() ??
      lowerAttributes(stream, (this.#attributeNodes = productions.ExtendedAttributes.parse(stream)));
    const partial = stream.accept("partial");
    if (stream.accept("interface"))
      return this.#container(stream.accept("mixin") ? "mixin" : "interface", attributes, partial);
    if (stream.accept("dictionary")) return this.#container("dictionary", attributes, partial);
    if (stream.accept("namespace")) return this.#container("namespace", attributes, partial);
    if (partial) stream.expected("`interface`, `dictionary` or `namespace`");
    if (stream.accept("callback")) {
      return stream.accept("interface")
        ? this.#container("callback-interface", attributes)
        : this.#callback(attributes);
    }
    if (stream.accept("enum")) return this.#enumeration(attributes);
    if (stream.accept("typedef")) return this.#typedef(attributes);
    if (stream.probeKind("identifier") && stream.peek(1).value === "includes") return this.#includes(attributes);
    return stream.expected("a definition");
  }

  #identifier(): Token {
    return this.#stream.consumeKind("identifier") ?? this.#stream.expected("a name");
  }

  #head(token: Token, extendedAttributes: readonly ExtendedAttribute[]) {
    return { name: unescape(token), span: this.#stream.span(token), extendedAttributes };
  }

  #semicolon(): void {
    if (!this.#stream.accept(";")) this.#stream.supplySemicolon();
  }

  /** After `}` nothing else can be meant, so the definition is kept whatever follows. */
  #semicolonAfterBrace(): void {
    const stream = this.#stream;
    if (stream.accept(";")) return;
    stream.report(
      "missing-semicolon",
      stream.peek(-1),
      "Missing `;` after `}`.",
      "Add a semicolon: a definition ends with `};`.",
    );
  }

  #container(
    kind: Container["kind"] | "dictionary",
    attributes: readonly ExtendedAttribute[],
    partial?: Token,
  ): Definition {
    const stream = this.#stream;
    const name = this.#identifier();
    const head = this.#head(name, attributes);
    let inheritance = stream.accept(":") && this.#identifier();
    const open = stream.expect("{");
    if (inheritance && (partial || (kind !== "interface" && kind !== "dictionary"))) {
      const what = partial ? "partial definition" : kind.replace("-", " ");
      const help = partial
        ? "Name the parent on the main definition only."
        : "Only interfaces and dictionaries have parents.";
      stream.report("inheritance-not-allowed", inheritance, `A ${what} cannot inherit.`, help);
      inheritance = undefined;
    }

    let owner: Owner | undefined;
    if (!this.#shortcut) {
      const node = new productions.Container({ tokens: { name, partial, inheritance } });
      owner = Object.assign(node, { type: WEBIDL2_TYPES[kind] ?? kind, members: [], extAttrs: this.#attributeNodes });
    }
    const parts = {
      ...head,
      partial: partial !== undefined,
      ...(inheritance && { parent: lowerName(stream, inheritance) }),
    };
    const definition: Definition =
      kind === "dictionary"
        ? {
            kind,
            ...parts,
            members: this.#body(head.name, open, "dictionary", () => readField(stream, this.#shortcut, owner)),
          }
        : {
            kind,
            ...parts,
            members: this.#body(head.name, open, "interface", () => readMember(stream, kind, this.#shortcut, owner)),
          };
    if (owner) keepNode(definition, owner);
    return definition;
  }

  #body<T extends object>(name: string, open: Token, place: Place, read: () => T): T[] {
    const stream = this.#stream;
    const members: T[] = [];
    while (!stream.accept("}")) {
      const start = stream.begin();
      try {
        members.push(this.#documented(read));
      } catch (failure) {
        const { furthest } = stream;
        stream.position = start;
        if (stream.probeKind("eof") || atDefinition(stream)) {
          if (stream.cutShort) this.#findings.unparsed.add(name);
          else
            stream.report(
              "missing-brace",
              open,
              `This \`{\` is not closed before ${stream.probeKind("eof") ? quote(stream.peek()) : "the next definition"}.`,
              "Add `};` after the last member. Definitions cannot be nested.",
            );
          this.#openBraces++;
          return members;
        }
        stream.furthest = furthest;
        this.#report(failure, start, place);
        this.#findings.unparsed.add(name);
        skipMember(stream, start);
      }
    }
    this.#semicolonAfterBrace();
    return members;
  }

  #enumeration(attributes: readonly ExtendedAttribute[]): Enumeration {
    const stream = this.#stream;
    const name = this.#identifier();
    stream.expect("{");
    if (stream.probe("}")) {
      stream.fail(
        "empty-enum",
        name,
        `The enumeration ${quote(name)} has no values.`,
        'Give it at least one, such as `"default"`.',
      );
    }
    const values = [];
    do {
      const token = stream.consumeKind("string") ?? stream.expected("a string");
      values.push({ value: token.value.slice(1, -1), span: stream.span(token) });
    } while (stream.accept(",") && !stream.probe("}"));
    if (!stream.accept("}")) stream.expected("`,` or `}`");
    this.#semicolonAfterBrace();
    return { kind: "enum", ...this.#head(name, attributes), values };
  }

  #callback(attributes: readonly ExtendedAttribute[]): Definition {
    const stream = this.#stream;
    const name = this.#identifier();
    stream.expect("=");
    const returnType = lowerType(stream, productions.Type.parse(stream) ?? stream.expected("a type"));
    stream.expect("(");
    const nodes = productions.argument_list(stream);
    if (!stream.accept(")")) stream.expected("`,` or `)`");
    this.#semicolon();
    return { kind: "callback", ...this.#head(name, attributes), returnType, arguments: lowerArguments(stream, nodes) };
  }

  #typedef(attributes: readonly ExtendedAttribute[]): Definition {
    const stream = this.#stream;
    const type = this.#shortcut?.typedefType();
    if (type) {
      const head = this.#head(stream.take(), attributes);
      stream.take();
      return { kind: "typedef", ...head, type };
    }
    const typeAttributes = productions.ExtendedAttributes.parse(stream);
    const node = productions.Type.parse(stream) ?? stream.expected("a type");
    node.extAttrs = typeAttributes;
    const name = this.#identifier();
    this.#semicolon();
    return { kind: "typedef", ...this.#head(name, attributes), type: lowerType(stream, node) };
  }

  #includes(extendedAttributes: readonly ExtendedAttribute[]): Definition {
    const stream = this.#stream;
    const target = lowerName(stream, stream.take());
    stream.take();
    const mixin = lowerName(stream, this.#identifier());
    this.#semicolon();
    return { kind: "includes", span: target.span, extendedAttributes, target, mixin };
  }
}
