import { parseExpression } from "../expression.js";
import { keepAsRemark, type Report } from "../report.js";
import { type Lookup, simplify } from "../simplify.js";
import {
  type Attribute,
  type Attributed,
  conditionsOf,
  type Declaration,
  type Definition,
  type File,
  type Member,
  type Type,
  valueOf,
} from "../tree.js";
import { olderTypes, STRING_TYPES } from "../words.js";

export type Dialect = "standard" | "legacy" | "webkit";

/** Longer chains of parents or typedefs are errors in the model; here they must only not take long. */
const MAX_CHAIN = 256;

export const isStatement = ({ kind }: Definition): boolean => kind === "includes" || kind === "implements";

const language: Lookup = (flag) =>
  flag === "LANGUAGE_JAVASCRIPT" ? 1 : flag.startsWith("LANGUAGE_") ? null : undefined;

/** Whether no build for JavaScript has it. Such declarations decide nothing about others. */
export function isDead(node: Attributed): boolean {
  return node.attributes.some((each) => {
    const expression = each.name === "If" ? parseExpression(valueOf(each) ?? "") : undefined;
    const result = expression && simplify(expression, language);
    return result?.kind === "number" && result.value === 0;
  });
}

export const spell = ({ name, value }: Attribute): string => `${name}=${value?.items.join()}`;

/** Whether `node` is compiled wherever `context` is, as far as the spelling of their conditions shows. */
export function isImpliedBy(node: Attributed, context: Attributed): boolean {
  const given = new Set(conditionsOf(context).map(spell));
  return conditionsOf(node).every((condition) => given.has(spell(condition)));
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** All the files, and the questions that passes ask across them. `refresh` runs between passes. */
export class Program {
  readonly files: readonly File[];
  readonly dialect: Dialect;
  readonly report: Report;
  definitions: readonly Definition[] = [];
  #named = new Map<string, Definition[]>();
  readonly #removed = new Set<Declaration>();
  readonly #added = new Map<Definition, { before: Definition[]; after: Definition[] }>();
  readonly #ignored = new Map<File, Attribute[]>();

  constructor(files: readonly File[], dialect: Dialect, report: Report) {
    this.files = files;
    this.dialect = dialect;
    this.report = report;
  }

  refresh(): void {
    for (const file of this.files) {
      file.definitions = file.definitions
        .flatMap((each) => [...(this.#added.get(each)?.before ?? []), each, ...(this.#added.get(each)?.after ?? [])])
        .filter((each) => !this.#removed.has(each));
      for (const each of file.definitions) each.members = each.members.filter((member) => !this.#removed.has(member));
    }
    this.#added.clear();
    this.#removed.clear();
    this.definitions = this.files.flatMap((file) => file.definitions);
    const named = this.definitions.filter((each) => !isStatement(each) && !isDead(each));
    this.#named = groupBy(named, (each) => each.name);
  }

  insert(definition: Definition, side: "before" | "after", anchor: Definition): void {
    if (!this.#added.has(anchor)) this.#added.set(anchor, { before: [], after: [] });
    this.#added.get(anchor)![side].push(definition);
  }

  /** For a declaration that others replace. */
  remove(declaration: Declaration): void {
    this.#removed.add(declaration);
  }

  /** Removes it, says why, and keeps its text as a comment. */
  drop(declaration: Declaration, file: File, how: "noEquivalent" | "notMigrated", message: string): void {
    if (this.#removed.has(declaration)) return;
    this.remove(declaration);
    this.report[how](declaration.span, message);
    keepAsRemark(file, declaration.extent);
  }

  /** Notes removed attributes that had no effect, for a migration's report. */
  ignore(file: File, attributes: readonly (Attribute | undefined)[]): void {
    for (const each of attributes) if (each && !this.#ignored.get(file)?.push(each)) this.#ignored.set(file, [each]);
  }

  ignoredIn(file: File): readonly Attribute[] {
    return this.#ignored.get(file) ?? [];
  }

  /** The definition and its partials. */
  pieces(name: string): readonly Definition[] {
    return this.#named.get(name) ?? [];
  }

  /** Conditions can give a name several definitions. */
  variants(name: string): Definition[] {
    return this.pieces(name).filter((each) => !each.partial);
  }

  main(name: string): Definition | undefined {
    return this.pieces(name).find((each) => !each.partial);
  }

  ofKind(...kinds: Definition["kind"][]): Definition[] {
    return this.definitions.filter((each) => kinds.includes(each.kind));
  }

  /** Its own members, then those of its partials. */
  membersOf(owner: Definition): Member[] {
    const others = this.pieces(owner.name).filter((each) => each !== owner && (each.partial || owner.partial));
    return [owner, ...others].flatMap((each) => each.members).filter((each) => !isDead(each));
  }

  /** Through first parents, nearest first. */
  ancestors(derived: Definition): Definition[] {
    const chain = new Set([derived]);
    for (const each of chain) {
      const parent = each.parents[0] && this.main(each.parents[0].name);
      if (parent && chain.size <= MAX_CHAIN) chain.add(parent);
    }
    return [...chain].slice(1);
  }

  /** The type behind any typedefs. */
  resolve(type: Type): Type {
    let current = type;
    for (let count = 0; count < MAX_CHAIN && current.kind === "reference"; count++) {
      const target = this.main(current.name);
      if (target?.kind !== "typedef") break;
      current = { ...target.type!, nullable: current.nullable || target.type!.nullable };
    }
    return current;
  }

  kindOf(type: Type): Definition["kind"] | undefined {
    const { kind, name } = this.resolve(type);
    return kind === "reference" ? this.main(name)?.kind : undefined;
  }

  /** The keyword that the type stands for, behind typedefs and older names such as `string`. */
  keywordOf(type: Type): string | undefined {
    const { kind, name } = this.resolve(type);
    if (kind === "keyword") return name;
    return kind === "reference" && !this.main(name) ? olderTypes.get(name) : undefined;
  }

  isString(type: Type): boolean {
    return STRING_TYPES.includes(this.keywordOf(type) ?? "") || this.resolve(type).name === "CSSOMString";
  }

  isTaken(name: string): boolean {
    return this.#named.has(name);
  }

  freeName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.isTaken(name); count++) name = `${wanted}${count}`;
    this.#named.set(name, []);
    return name;
  }
}
