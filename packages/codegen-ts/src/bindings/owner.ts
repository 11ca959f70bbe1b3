import { type AccessKind, type Attribute, type Interface, lineage, type Member, type Model } from "@webidlc/model";
import { type Code, mentions, tryCatch } from "../code/code.js";
import type { Module } from "../code/module.js";
import { quote } from "../code/text.js";
import type { Classes } from "../conversions/classes.js";
import type { Converters, Site } from "../conversions/converters.js";
import { type Installable, isForeign } from "../queries/definitions.js";
import type { Convention, Reflection } from "./convention.js";

export type Action = "construct" | "execute" | "read" | "set";

/** The implementation's name for a member. */
export function implementedAs(member: Member, name: string): string {
  return member.meaning.implementedAs ?? name;
}

const selfDeclaration = /^const self(: Value)? = /;

/** Where only the brand check is wanted of `receiver`, its variable would fail a project that sets `noUnusedLocals`. */
function withoutUnusedSelf(body: Code): Code {
  if (mentions(body, /self\b(?<!(?:^const |["\w$]|[^.]\.)self)/)) return body;
  const rewrite = (code: Code): Code =>
    typeof code === "string" ? code.replace(selfDeclaration, "void ") : Array.isArray(code) ? code.map(rewrite) : code;
  return rewrite(body);
}

/** The definition whose members are being generated. In their code, `scope`, `realm` and `global` are in scope. */
export class Owner {
  readonly model: Model;
  readonly classes: Classes;
  readonly convention: Convention;
  readonly module: Module;
  readonly definition: Installable;
  /** The interface and its ancestors, nearest first; empty for other definitions. */
  readonly lineage: readonly Interface[];
  /** Whether the members are added to an interface or namespace that is defined elsewhere. */
  readonly isExtension: boolean;
  /** Whether any code needs the implementation's class. */
  usesStatics = false;
  readonly #converters: Converters;
  readonly #instanceSites = new Map<string, Site>();
  readonly #reflections = new Map<Attribute, Reflection | undefined>();

  /** `module` is another's where a derived interface's code reads this interface's attributes. */
  constructor(
    converters: Converters,
    convention: Convention,
    definition: Installable,
    module = convention.moduleOf(definition.name),
  ) {
    this.model = converters.model;
    this.classes = converters.classes;
    this.convention = convention;
    this.definition = definition;
    this.module = module;
    this.lineage = definition.kind === "interface" ? lineage(this.model, definition) : [];
    this.isExtension = isForeign(definition);
    this.#converters = converters;
  }

  /** The owner of an ancestor's members, for code in this one's module. */
  forAncestor(ancestor: Interface): Owner {
    return new Owner(this.#converters, this.convention, ancestor, this.module);
  }

  get name(): string {
    return this.definition.name;
  }

  get className(): string {
    return this.classes.nameOf(this.name);
  }

  /** Whether a member has no receiver: it is static, or a namespace's. */
  isStatic(member: { readonly static: boolean }): boolean {
    return member.static || this.definition.kind !== "interface";
  }

  /** Converting from script needs the `member`, where it has a name: its numeric sequences may be its own kind. */
  site(isStatic: boolean, member?: string): Site {
    const { module } = this;
    const site = this.#converters.siteIn(module, this.name, member);
    if (isStatic) return site;
    // An object with a getter is slow to make.
    const known = this.#instanceSites.get(site.variant);
    if (known) return known;
    const instanceSite = {
      ...site,
      get realm() {
        return module.call("homeOf", "self", "realm");
      },
      results: "realm, self",
    };
    this.#instanceSites.set(site.variant, instanceSite);
    return instanceSite;
  }

  statics(): string {
    this.usesStatics = true;
    return this.convention.statics(this);
  }

  /** The object on which the implementation has a member. */
  holder(member: Member, isStatic: boolean): string {
    const { module } = this;
    if (member.supplement !== undefined) {
      const name = quote(member.supplement);
      return isStatic
        ? module.call("implementationOf", "realm", name)
        : module.call("supplementOf", "self", name, "realm");
    }
    if (isStatic) return this.statics();
    return this.isExtension ? module.call("extensionOf", "scope", "self") : "self";
  }

  /** The brand check, which also gives `self`. A receiver without the private field makes the engine throw. */
  receiver(): string {
    if (this.isExtension) return `const self = ${this.module.call("foreignReceiver", "scope", "this")};`;
    return `const ${this.module.typed("self")} = (this ?? global).#impl;`;
  }

  securityCheck(member: Member, name: string, kind: AccessKind, isStatic: boolean): Code {
    if (!member.meaning.checkedAccess.includes(kind)) return undefined;
    return `${this.module.call("checkAccess", "scope", isStatic ? this.holder(member, true) : "self", quote(name), `"${kind}"`)};`;
  }

  reactions(member: Member, steps: Code, kind: "getter" | "other" = "other"): Code {
    return member.meaning.reactions ? this.convention.reactions(this, steps, kind) : steps;
  }

  /** Asks the convention once, as a user's hook may stand behind it. */
  reflection(attribute: Attribute): Reflection | undefined {
    if (!this.#reflections.has(attribute))
      this.#reflections.set(attribute, this.convention.reflection(this, attribute));
    return this.#reflections.get(attribute);
  }

  /**
   * A function's body. Whatever it throws becomes what script should get, as a rejection if it returns a promise.
   * The body sets `called$` to the implementation just before it calls an operation that it has not looked for.
   */
  guarded(body: Code, action: Action, name: string, { isStatic = false, rejects = false } = {}): Code {
    const hasCall = mentions(body, /called\$ = (?<!\Scalled\$ = )/);
    const details = [`"${action}"`, quote(name), ...(isStatic ? [] : ["this"]), ...(hasCall ? ["called$"] : [])];
    const error = `scope.${isStatic ? "staticFailure" : "failure"}(error, ${details.join(", ")})`;
    const steps = this.module.format === "ts" ? withoutUnusedSelf(body) : body;
    return [
      hasCall && `let ${this.module.typed("called$")};`,
      tryCatch(steps, rejects ? `return ${this.module.call("rejected", "realm", error)};` : `throw ${error};`),
    ];
  }
}
