import { type Field, type Model, partsOf, type Type } from "@webidlc/model";
import { block, type Code } from "../code/code.js";
import { parameterName } from "../code/parameters.js";
import type { Module } from "../code/module.js";
import { isUnavailable, Names } from "../code/names.js";
import { capitalise } from "../code/text.js";
import type { FastPathHooks } from "../fast-paths/index.js";
import { isForeignType } from "../queries/definitions.js";
import { Classes } from "./classes.js";
import { containment, isListType } from "../queries/type-graph.js";

/** What a convention decides about conversions. */
export interface ConversionRules {
  /** Whether the implementation may construct any callback function, not only one that can return an object. */
  readonly constructsEveryCallback?: boolean;
  /** What becomes of a value that only a foreign interface could take, and that none did. By default it is refused. */
  readonly unknownValue?: (module: Module, value: string) => string;
  /** Whether a realm may use the host's interface in place of one of the build's. */
  readonly keepsHostInterfaces?: boolean;
  /** The object that a dictionary's converted members go on, where that is not to be the runtime's `newDictionary`. */
  readonly newDictionary?: (module: Module, fields: readonly Field[]) => string;
  /** Whether a promise result of this type gives script its value as it is, though the type has a converter. */
  readonly leavesPromised?: (type: Type) => boolean;
  /** Whether a promise of this type from script, once converted, may go back to script as it is. */
  readonly handsBackPromised?: (type: Type) => boolean;
  /** Where a definition's class goes. */
  moduleOf(definition: string): Module;
  /** Where the converters of a type go, when `user` needs them. */
  converterModule(type: Type, user: Module): Module;
}

/** Where a conversion's code goes, and what is in scope there. */
export interface Site {
  readonly model: Model;
  readonly converters: Converters;
  readonly fastPaths: FastPathHooks;
  readonly module: Module;
  /** Which fast paths apply; see `FastPathHooks.variantOf`. */
  readonly variant: string;
  /** The realm that a callback or a promise from script joins. */
  readonly realm: string;
  /** The arguments that a result's converter takes after the value: the realm, and the owner if there is one. */
  readonly results: string;
}

/** `to` converts from script, `from` to script, `is` tests an enumeration's value and `adapt` wraps a callback. */
export type Role = "to" | "from" | "is" | "adapt";

/** A name for the type. It stops a few levels down, since typedefs can double a type at each one. */
function describe(type: Type, depth = 0): string {
  if (depth > 4) return "";
  const part = (inner: Type): string => describe(inner, depth + 1);
  if (type.alias !== undefined && !("name" in type)) return capitalise(type.alias);
  switch (type.kind) {
    case "integer":
      return (
        (type.range === "wrap" ? "" : type.range === "clamp" ? "Clamped" : "Enforced") +
        type.name.split(" ").map(capitalise).join("")
      );
    case "float":
      return (type.unrestricted ? "Unrestricted" : "") + capitalise(type.name);
    case "nullable":
      return `Nullable${part(type.inner)}`;
    case "union":
      return type.members.slice(0, 3).map(part).join("Or") + (type.members.length > 3 ? "OrOther" : "");
    case "record":
      return `RecordOf${part(type.value)}`;
    default:
      if ("element" in type) return `${type.kind.split("-").map(capitalise).join("")}Of${part(type.element)}`;
      return capitalise("name" in type ? type.name : type.kind);
  }
}

/** The generated functions that convert types. Each is written once, and only if something uses it. */
export class Converters {
  readonly model: Model;
  readonly rules: ConversionRules;
  readonly classes: Classes;
  /** Whether converting the type from script needs a realm. */
  readonly needsRealm: (type: Type) => boolean;
  /** Whether that must be the realm that a value joins. Asking which interfaces are kept can do with the member's. */
  readonly needsHome: (type: Type) => boolean;
  /** Whether any converter reads a sequence from script. */
  readsSequences = false;
  readonly #fastPaths: FastPathHooks;
  readonly #holdsNumbers: (type: Type) => boolean;
  readonly #names = new Names(isUnavailable);
  readonly #typeIds = new Map<Type, number>();
  readonly #written = new Map<string, string>();
  readonly #pending: (() => void)[] = [];

  constructor(model: Model, rules: ConversionRules, fastPaths: FastPathHooks) {
    this.model = model;
    this.rules = rules;
    this.classes = new Classes(model, (name) => rules.moduleOf(name));
    this.#fastPaths = fastPaths;
    const parts = (type: Type): readonly Type[] => partsOf(model, type);
    this.needsHome = containment(parts, (type) =>
      type.kind === "interface"
        ? isForeignType(model, type)
        : ["callback", "callback-interface", "promise", "async-sequence"].includes(type.kind),
    );
    const holdsInterface = containment(parts, ({ kind }) => kind === "interface");
    this.needsRealm = (type) => this.needsHome(type) || (rules.keepsHostInterfaces === true && holdsInterface(type));
    // A callback's adapter is shared by every interface, or the same function would not give the same adapter.
    this.#holdsNumbers = containment(
      parts,
      (type) => isListType(type) && ["integer", "float"].includes(type.element.kind),
    );
  }

  /** A site with only the realm in scope. `owner` and its `member` say which fast paths apply. */
  siteIn(module: Module, owner?: string, member?: string): Site {
    const fastPaths = this.#fastPaths;
    const variant = owner === undefined ? "" : fastPaths.variantOf(owner, member);
    return { model: this.model, converters: this, fastPaths, module, variant, realm: "realm", results: "realm" };
  }

  /** The name of the type's function in that role, which `write` makes if it is the first to ask. */
  request(site: Site, role: Role, type: Type, write: (site: Site, name: string) => Code): string {
    const module = this.rules.converterModule(type, site.module);
    const variant = role === "to" && site.variant !== "" && this.#holdsNumbers(type) ? site.variant : "";
    const id = `${module.path} ${role} ${this.#identify(type)} ${variant}`;
    let name = this.#written.get(id);
    if (name === undefined) {
      const taken = (name = this.#names.take(`${role}${describe(type).slice(0, 80)}`));
      this.#written.set(id, name);
      const inner: Site = { ...this.siteIn(module), variant, results: "realm, owner" };
      // A queue rather than recursion: types can refer to each other in cycles and long chains.
      this.#pending.push(() => module.add(write(inner, taken)));
    }
    return site.module.use(module, name);
  }

  /** Writes the functions that were asked for, and those that they ask for. */
  flush(): void {
    for (const write of this.#pending) write();
    this.#pending.length = 0;
  }

  #identify(type: Type): string | number {
    if (
      type.kind === "dictionary" ||
      type.kind === "enum" ||
      type.kind === "callback" ||
      type.kind === "callback-interface" ||
      type.kind === "interface"
    ) {
      return type.name;
    }
    if (!this.#typeIds.has(type)) this.#typeIds.set(type, this.#typeIds.size);
    return this.#typeIds.get(type)!;
  }
}

/** A function that converts from script. `extra` parameters follow the realm. */
export function inputFunction(site: Site, type: Type, name: string, body: Code, extra?: string): Code {
  const { module } = site;
  const declared = (parameter: string): string => parameterName(module, parameter, [extra, body]);
  const parameters = [module.typed(declared("value")), module.typed(declared("at"), "Place")];
  if (site.converters.needsRealm(type)) parameters.push(module.typed(declared("realm"), "Realm"));
  else if (extra !== undefined) parameters.push(`_realm${module.ts("?: unknown")}`);
  if (extra !== undefined) parameters.push(extra);
  return block(`function ${name}(${parameters.join(", ")})${module.typed("")} {`, body);
}

/** A function that converts to script. */
export function resultFunction({ module }: Site, name: string, body: Code): Code {
  const [value, realm, owner] = ["value", "realm", "owner"].map((parameter) => parameterName(module, parameter, body));
  const parameters = `${module.typed(value!)}, ${module.typed(realm!, "Realm")}, ${owner}${module.ts("?: object")}`;
  return block(`function ${name}(${parameters})${module.typed("")} {`, body);
}
