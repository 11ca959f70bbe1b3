import type { syntax } from "@webidlc/parser";
import type { Naming } from "../naming.js";
import { MAX_TYPE_DEPTH, MAX_UNION_MEMBERS } from "../limits.js";
import { see } from "../reporter.js";
import { isInput, lookUpType, type Entity } from "../scope.js";
import type { NamedType, Type } from "../types.js";
import { forEachReference } from "../walk.js";
import { annotated, ANNOTATIONS } from "./annotations.js";
import { flatten, KEYWORD_TYPES, UNKNOWN } from "../basic-types.js";
import { TypeTable } from "./type-table.js";

const GENERIC_KINDS = {
  sequence: "sequence",
  async_sequence: "async-sequence",
  FrozenArray: "frozen-array",
  ObservableArray: "observable-array",
  Promise: "promise",
} as const;

/** An argument, attribute or dictionary member: its extended attributes can annotate its type. */
export type Holder = syntax.Annotated & { readonly type: syntax.Type };

/** Turns written types into the model's. It always answers: what it cannot resolve is `UNKNOWN`. */
export class Resolver {
  readonly #naming: Naming;
  readonly #table: TypeTable;
  readonly #keywords = new Map<string, Type>();
  readonly #named = new Map<string, Type>();
  readonly #composite = new Map<syntax.Type, Type>();
  readonly #annotated = new Map<string, Type>();
  readonly #typedefs = new Map<syntax.Typedef, Type>();

  constructor(naming: Naming) {
    this.#naming = naming;
    this.#table = new TypeTable(naming.scope);
    for (const [name, type] of KEYWORD_TYPES) this.#keywords.set(name, this.#table.intern(type));
  }

  of(node: syntax.Type): Type {
    const inner = this.innerOf(node);
    return this.#annotate(node.nullable ? this.#table.nullable(inner) : inner, node);
  }

  heldBy(holder: Holder): Type {
    return this.#annotate(this.of(holder.type), holder);
  }

  /** The type without the `?` and the extended attributes that are written on this node. */
  innerOf(node: syntax.Type): Type {
    if (node.kind === "keyword") return this.#keyword(node.name);
    if (node.kind === "reference") return this.named(node.name);
    let type = this.#composite.get(node);
    if (!type) this.#composite.set(node, (type = this.#withinLimits(this.#compose(node), node)));
    return type;
  }

  /** The selection, with the enumerations that its unions have given rise to. */
  withMergedEnums(selection: ReadonlySet<Entity>): Set<Entity> {
    return new Set([...selection, ...this.#table.mergedEnums.within(selection)]);
  }

  named(name: string): Type {
    let type = this.#named.get(name);
    if (!type) this.#named.set(name, (type = this.#definedType(name)));
    return type;
  }

  /** The type without the annotations on it and on its member types, which matter only on the way in from script. */
  unannotated(type: Type): Type {
    if (type.kind === "nullable") return this.#table.nullable(this.unannotated(type.inner));
    if (type.kind === "union") return this.#table.union(type.members.map((member) => this.unannotated(member)));
    const isAnnotatable = type.kind === "integer" || type.kind === "string" || type.kind === "buffer";
    return isAnnotatable ? this.#keyword(type.name) : type;
  }

  areSame(a: Type, b: Type): boolean {
    return this.#table.shapeOf(a) === this.#table.shapeOf(b);
  }

  shapeOf(type: Type): number {
    return this.#table.shapeOf(type);
  }

  #keyword(name: string): Type {
    return this.#keywords.get(name) ?? UNKNOWN;
  }

  #definedType(name: string): Type {
    const main = lookUpType(this.#naming.scope, name)?.main;
    if (!main || main.kind === "mixin" || main.kind === "namespace") return UNKNOWN;
    if (main.kind === "typedef") return this.#typedefs.get(main) ?? this.#resolveTypedefs(main);
    if (main.kind === "callback-interface" && !main.members.some(({ kind }) => kind === "operation")) {
      return this.#keyword("object");
    }
    return this.#table.intern({ kind: main.kind, name: main.name } satisfies NamedType);
  }

  #compose(node: syntax.Type & { kind: "union" | "generic" }): Type {
    if (node.kind === "union") return this.#table.union(node.members.map((member) => this.of(member)));
    const [first, second] = node.parameters.map((parameter) => this.of(parameter));
    if (node.name !== "record") return this.#table.intern({ kind: GENERIC_KINDS[node.name], element: first });
    const key = first.kind === "string" ? first : (this.#keyword("DOMString") as Type & { kind: "string" });
    return this.#table.intern({ kind: "record", key, value: second });
  }

  #withinLimits(type: Type, node: syntax.Type): Type {
    const { reporter } = this.#naming;
    if (this.#table.depthOf(type) > MAX_TYPE_DEPTH) {
      const message = `With its typedefs resolved, this type is nested more than ${MAX_TYPE_DEPTH} deep, which is the limit.`;
      reporter.report("type-too-deep", node, message, { help: "Use a dictionary or an interface for the inner part." });
      return UNKNOWN;
    }
    if (flatten(type).length > MAX_UNION_MEMBERS) {
      const message = `This union has more than ${MAX_UNION_MEMBERS} member types, which is the limit.`;
      reporter.report("union-too-large", node, message, { help: "Give the members a common parent, and use that." });
      return UNKNOWN;
    }
    return type;
  }

  #annotate(type: Type, { extendedAttributes }: syntax.Annotated): Type {
    if (extendedAttributes.length === 0) return type;
    for (const attribute of extendedAttributes) {
      if (!ANNOTATIONS.has(attribute.name)) continue;
      const key = `${this.#table.idOf(type)} ${attribute.name} ${attribute.value?.items[0]}`;
      if (!this.#annotated.has(key)) this.#annotated.set(key, this.#apply(type, attribute));
      type = this.#annotated.get(key)!;
    }
    return type;
  }

  #apply(type: Type, attribute: syntax.ExtendedAttribute): Type {
    if (type.kind === "nullable") {
      const inner = this.#apply(type.inner, attribute);
      return inner === type.inner ? type : this.#table.nullable(inner);
    }
    if (type.kind === "union") {
      const members = type.members.map((member) => this.#apply(member, attribute));
      return members.every((member, index) => member === type.members[index]) ? type : this.#table.union(members);
    }
    const changed = annotated(type, attribute);
    if (!changed) return type;
    const { alias: _, ...unnamed } = changed;
    return this.#table.intern(unnamed);
  }

  /** Resolves the typedefs that this one uses before it, with a stack of its own: a chain may be of any length. */
  #resolveTypedefs(root: syntax.Typedef): Type {
    const { scope } = this.#naming;
    const stack = [root];
    const open = new Set<syntax.Typedef>();
    while (stack.length > 0) {
      const typedef = stack.at(-1)!;
      if (this.#typedefs.has(typedef) || open.has(typedef)) {
        if (!this.#typedefs.has(typedef)) this.#typedefs.set(typedef, this.#declaredBy(typedef));
        open.delete(typedef);
        stack.pop();
        continue;
      }
      open.add(typedef);
      forEachReference(typedef.type, (name, node) => {
        const used = lookUpType(scope, name)?.main;
        if (used?.kind !== "typedef" || this.#typedefs.has(used)) return;
        if (!open.has(used)) return void stack.push(used);
        this.#typedefs.set(used, UNKNOWN);
        const culprit = isInput(scope, node) ? node : ([...open].findLast((each) => isInput(scope, each)) ?? node);
        this.#naming.reporter.report(
          "typedef-cycle",
          culprit,
          `The typedef \`${name}\` is defined in terms of itself.`,
          {
            help: "A recursive type needs an interface, a callback or a dictionary.",
            related: see(used, "defined here"),
          },
        );
      });
    }
    return this.#typedefs.get(root)!;
  }

  #declaredBy(typedef: syntax.Typedef): Type {
    const type = this.heldBy(typedef);
    return type === UNKNOWN ? type : this.#table.intern({ ...type, alias: typedef.name });
  }
}
