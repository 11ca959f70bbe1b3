import type { Attribute, Merged, Slot, Type, Value } from "./webref.ts";

const typeAttributes = new Set(["Clamp", "EnforceRange", "LegacyNullToEmptyString", "AllowShared"]);
const proseTypes: Readonly<Record<string, string>> = { CSSOMString: "DOMString", WindowProxy: "any" };

export const brackets = (attributes: readonly (string | false | undefined)[]): string =>
  attributes.some(Boolean) ? `[${attributes.filter(Boolean).join(", ")}] ` : "";

export const namesAmong = (attributes: readonly Attribute[], wanted: ReadonlySet<string>): string[] =>
  attributes.map(({ name }) => name).filter((name) => wanted.has(name));

/** A leading underscore lets a keyword be a name. webidl2 refuses `_constructor`, and takes it bare. */
export const identifier = (name: string): string => (/^(?!constructor$)[a-z]+$/.test(name) ? `_${name}` : name);

export function printValue({ type, value }: Value): string {
  if (type === "string") return `"${value}"`;
  return { sequence: "[]", dictionary: "{}" }[type] ?? String(value ?? type);
}

/** Prints types for a part of the platform. A type from outside that part leaves its union, or else becomes `any`. */
export class TypePrinter {
  readonly #platform: ReadonlyMap<string, Merged>;
  readonly #kept: ReadonlySet<string>;

  constructor(platform: ReadonlyMap<string, Merged>, kept: ReadonlySet<string>) {
    this.#platform = platform;
    this.#kept = kept;
  }

  /** The types that a union holds, or the one type, with typedefs resolved. */
  #alternatives({ idlType, generic, union, nullable }: Type): { names: string[]; nullable: boolean } {
    if (typeof idlType !== "string") {
      if (!union) return { names: [`${generic}<${idlType.map((each) => this.type(each)).join(", ")}>`], nullable };
      const parts = idlType.map((each) => this.#alternatives(each));
      return { names: parts.flatMap(({ names }) => names), nullable: nullable || parts.some((part) => part.nullable) };
    }
    const definition = this.#platform.get(idlType)?.definition;
    if (definition?.type === "typedef") {
      const resolved = this.#alternatives(definition.idlType);
      return { ...resolved, nullable: nullable || resolved.nullable };
    }
    return { names: definition && !this.#kept.has(idlType) ? [] : [proseTypes[idlType] ?? idlType], nullable };
  }

  type(type: Type, outer: readonly Attribute[] = []): string {
    const { names, nullable } = this.#alternatives(type);
    if (names.length === 0 || names.includes("any")) return "any";
    const inner = typeof type.idlType === "string" || !type.union ? [] : type.idlType.flatMap((each) => each.extAttrs);
    const attributes = names.length === 1 ? namesAmong([...outer, ...type.extAttrs, ...inner], typeAttributes) : [];
    return `${brackets(attributes)}${names.length === 1 ? names[0] : `(${names.join(" or ")})`}${nullable ? "?" : ""}`;
  }

  slot(slot: Slot): string {
    const type = this.type(slot.idlType, slot.extAttrs);
    const prefix = slot.optional ? "optional " : slot.required ? "required " : "";
    // webidl2js refuses `{}` as the default of a union.
    const isLeftOut =
      type === "any" ? slot.default?.type !== "null" : slot.default?.type === "dictionary" && type[0] === "(";
    const suffix = slot.default && !isLeftOut ? ` = ${printValue(slot.default)}` : "";
    return `${prefix}${type}${slot.variadic ? "..." : ""} ${identifier(slot.name)}${suffix}`;
  }

  arguments(slots: readonly Slot[]): string {
    return `(${slots.map((slot) => this.slot(slot)).join(", ")})`;
  }
}
