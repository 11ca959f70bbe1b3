import type { Scope } from "../scope.js";
import { unionBranches } from "../decide/branches.js";
import type { Type } from "../types.js";
import { flatten, partsOf, UNKNOWN } from "../basic-types.js";
import { MergedEnums } from "./merged-enums.js";

interface Facts {
  readonly id: number;
  /** Equal for types that differ only in typedef names and in the order of union members. */
  readonly shape: number;
  readonly depth: number;
  nullable: Type | undefined;
}

const TAKES_NO_MARK = new Set<Type["kind"]>(["any", "nullable", "promise", "observable-array"]);

function headOf(type: Type): string {
  switch (type.kind) {
    case "integer":
      return `${type.name} ${type.range}`;
    case "object":
      return `object ${type.date}`;
    case "float":
      return `${type.name} ${type.unrestricted}`;
    case "string":
      return `${type.name} ${type.nullAs} ${type.undefinedAs}`;
    case "buffer":
      return `${type.name} ${type.allowShared} ${type.allowResizable}`;
    default:
      return "name" in type ? `${type.kind} ${type.name}` : type.kind;
  }
}

/** Interns types. A key holds the numbers of a type's parts, never their text, so its size does not grow with depth. */
export class TypeTable {
  readonly mergedEnums: MergedEnums;
  readonly #scope: Scope;
  readonly #types = new Map<string, Type>();
  readonly #shapes = new Map<string, number>();
  readonly #facts = new Map<Type, Facts>([[UNKNOWN, { id: -1, shape: -1, depth: 0, nullable: undefined }]]);

  constructor(scope: Scope) {
    this.#scope = scope;
    this.mergedEnums = new MergedEnums(scope);
  }

  intern(type: Type): Type {
    const head = headOf(type);
    const parts = partsOf(type).map((part) => this.#facts.get(part)!);
    const structure = parts.length === 0 ? head : `${head}<${parts.map(({ id }) => id).join()}>`;
    const key = type.alias === undefined ? structure : `${structure}=${type.alias}`;
    const known = this.#types.get(key);
    if (known) return known;

    let shapeKey = head;
    let depth = 0;
    if (parts.length > 0) {
      const shapes = parts.map(({ shape }) => shape);
      shapeKey = `${head}<${(type.kind === "union" ? shapes.sort((a, b) => a - b) : shapes).join()}>`;
      depth = Math.max(...new Set(parts.map((part) => part.depth))) + (type.kind === "nullable" ? 0 : 1);
    }
    let shape = this.#shapes.get(shapeKey);
    if (shape === undefined) this.#shapes.set(shapeKey, (shape = this.#shapes.size));
    this.#facts.set(type, { id: this.#types.size, shape, depth, nullable: undefined });
    this.#types.set(key, type);
    return type;
  }

  idOf(type: Type): number {
    return this.#facts.get(type)!.id;
  }

  depthOf(type: Type): number {
    return this.#facts.get(type)!.depth;
  }

  shapeOf(type: Type): number {
    return this.#facts.get(type)!.shape;
  }

  nullable(inner: Type): Type {
    if (TAKES_NO_MARK.has(inner.kind)) return inner;
    const facts = this.#facts.get(inner)!;
    return (facts.nullable ??= this.intern({ kind: "nullable", inner }));
  }

  #withOneEnum(members: Type[]): Type[] {
    const names = members.flatMap((member) => (member.kind === "enum" ? member.name : []));
    if (names.length < 2) return members;
    const merged = this.mergedEnums.merge(names).map((name) => this.intern({ kind: "enum", name }));
    return [...members.filter(({ kind }) => kind !== "enum"), ...merged];
  }

  union(types: readonly Type[]): Type {
    const flattened = types.flatMap(flatten);
    if (flattened.includes(UNKNOWN)) return UNKNOWN;
    const byShape = new Map<number, Type>();
    for (const member of flattened) if (!byShape.has(this.shapeOf(member))) byShape.set(this.shapeOf(member), member);
    const members = this.#withOneEnum([...byShape.values()]);
    const union =
      members.find(({ kind }) => kind === "any") ??
      (members.length === 1
        ? members[0]
        : this.intern({ kind: "union", members, branches: unionBranches(this.#scope, members) }));
    return types.some(({ kind }) => kind === "nullable") ? this.nullable(union) : union;
  }
}
