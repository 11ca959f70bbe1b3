import {
  type Annotated,
  type Attribute,
  attributeValues,
  hasAttribute,
  type Interface,
  lineage,
  type Member,
} from "@webidlc/model";
import { type Build, type Installable, isForeign } from "../build.js";
import { type Code, mentions, tryCatch } from "../code/code.js";
import type { Module } from "../code/module.js";
import { quote } from "../code/text.js";
import type { Reflection } from "../conventions/convention.js";
import type { Site } from "../conversions/converters.js";

export type Action = "construct" | "execute" | "read" | "set";

/** The implementation's name for a member. */
export function implementedAs(member: Annotated, name: string): string {
  return attributeValues(member, "ImplementedAs")[0] ?? name;
}

const selfDeclaration = /^const self(: Value)? = /;

/** Where only the brand check is wanted of `receiver`, its variable would fail a project that sets `noUnusedLocals`. */
function withoutUnusedSelf(body: Code): Code {
  if (mentions(body, /(?<!^const |["\w$]|[^.]\.)self\b/)) return body;
  const rewrite = (code: Code): Code =>
    typeof code === "string" ? code.replace(selfDeclaration, "void ") : Array.isArray(code) ? code.map(rewrite) : code;
  return rewrite(body);
}

/** The definition whose members are being generated. In their code, `scope`, `realm` and `global` are in scope. */
export class Owner {
  readonly build: Build;
  readonly module: Module;
  readonly definition: Installable;
  /** The interface and its ancestors, nearest first; empty for other definitions. */
  readonly lineage: readonly Interface[];
  /** Whether the members are added to an interface or namespace that is defined elsewhere. */
  readonly isExtension: boolean;
  /** Whether any code needs the implementation's class. */
  usesStatics = false;
  readonly #reflections = new Map<Attribute, Reflection | undefined>();
  readonly #instanceSite: Site;
  readonly #staticSite: Site;

  /** `module` is another's where an heir's code reads this interface's attributes. */
  constructor(build: Build, definition: Installable, module = build.convention.moduleOf(definition.name)) {
    this.build = build;
    this.definition = definition;
    this.module = module;
    this.lineage = definition.kind === "interface" ? lineage(build.model, definition) : [];
    this.isExtension = isForeign(definition);
    const variant = build.fastPaths.variantOf(definition.name);
    this.#staticSite = { build, module, variant, realm: "realm", results: "realm" };
    this.#instanceSite = {
      build,
      module,
      variant,
      get realm() {
        return module.call("homeOf", "self", "realm");
      },
      results: "realm, self",
    };
  }

  get name(): string {
    return this.definition.name;
  }

  get className(): string {
    return this.build.className(this.name);
  }

  /** Whether a member has no receiver: it is static, or a namespace's. */
  isStatic(member: { readonly static: boolean }): boolean {
    return member.static || this.definition.kind !== "interface";
  }

  site(isStatic: boolean): Site {
    return isStatic ? this.#staticSite : this.#instanceSite;
  }

  statics(): string {
    this.usesStatics = true;
    return this.build.convention.statics(this);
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

  securityCheck(member: Member, name: string, kind: "getter" | "setter" | "method", isStatic: boolean): Code {
    if (!hasAttribute(member, "CheckSecurity") || hasAttribute(member, "DoNotCheckSecurity")) return undefined;
    if (
      kind !== "method" &&
      hasAttribute(member, kind === "getter" ? "DoNotCheckSecurityOnGetter" : "DoNotCheckSecurityOnSetter")
    )
      return undefined;
    return `${this.module.call("checkAccess", "scope", isStatic ? this.holder(member, true) : "self", quote(name), `"${kind}"`)};`;
  }

  reactions(member: Annotated, steps: Code, kind: "getter" | "other" = "other"): Code {
    return hasAttribute(member, "CEReactions") ? this.build.convention.reactions(this, steps, kind) : steps;
  }

  /** Asks the convention once, as a user's hook may stand behind it. */
  reflection(attribute: Attribute): Reflection | undefined {
    if (!attribute.extendedAttributes.some(({ name }) => name.startsWith("Reflect"))) return undefined;
    if (!this.#reflections.has(attribute))
      this.#reflections.set(attribute, this.build.convention.reflection(this, attribute));
    return this.#reflections.get(attribute);
  }

  /** A function's body. Whatever it throws becomes what script should get, as a rejection if it returns a promise. */
  guarded(body: Code, action: Action, name: string, { isStatic = false, rejects = false } = {}): Code {
    const error = isStatic
      ? `scope.staticFailure(error, "${action}", ${quote(name)}${action === "execute" ? `, ${this.statics()}` : ""})`
      : `scope.failure(error, "${action}", ${quote(name)}, this)`;
    const steps = this.module.format === "ts" ? withoutUnusedSelf(body) : body;
    return tryCatch(steps, rejects ? `return ${this.module.call("rejected", "realm", error)};` : `throw ${error};`);
  }
}
