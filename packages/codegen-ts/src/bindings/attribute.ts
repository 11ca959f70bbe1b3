import { type Attribute, definitionOf, type Setter } from "@webidlc/model";
import { block, type Code, print } from "../code/code.js";
import { parameterName } from "../code/parameters.js";
import { access, key, literal, quote } from "../code/text.js";
import { adapterOf } from "../conversions/callback.js";
import { enumerationTest } from "../conversions/enumeration.js";
import { fromScript } from "../conversions/from-script.js";
import { withoutNullable } from "../queries/type-graph.js";
import { isObjectMember } from "./methods.js";
import { implementedAs, type Owner } from "./owner.js";
import { protocolValue, requiredCall } from "./protocol-access.js";
import { memberResult } from "./results.js";

/** The implementation's own name for an attribute that `declarer` declares again with another type. */
export function redeclaredName(declarer: string, { name, meaning }: Attribute): string | undefined {
  return meaning.redeclared ? `$${declarer}$${name}` : undefined;
}

/** The test in place comes first, as it is the faster and usually settles the matter. */
function has({ module }: Owner, holder: string, name: string): string {
  const isOwn = `!(${quote(name)} in ${module.constant("objectPrototype")}) || ${module.call("hasMember", holder, quote(name))}`;
  return `${quote(name)} in ${holder} && (${isOwn})`;
}

/** The implementation's value, unconverted. */
export function readProperty(owner: Owner, attribute: Attribute): string {
  const holder = owner.holder(attribute, owner.isStatic(attribute));
  const name = implementedAs(attribute, attribute.name);
  if (attribute.meaning.takesRealm) return requiredCall(owner, holder, `$get$${name}`, "realm");
  if (owner.name === "DOMException" && holder === "self" && ["name", "message", "code"].includes(name)) {
    return owner.module.call("exceptionField", "self", quote(name), "this");
  }
  const redeclared = redeclaredName(owner.name, attribute);
  const plain = isObjectMember(name) ? protocolValue(owner, holder, name) : access(holder, name);
  return redeclared === undefined
    ? plain
    : `(${has(owner, holder, redeclared)} ? ${access(holder, redeclared)} : ${plain})`;
}

function writeProperty(owner: Owner, attribute: Attribute, value: string): Code {
  const holder = owner.holder(attribute, owner.isStatic(attribute));
  const name = implementedAs(attribute, attribute.name);
  if (attribute.meaning.takesRealm) return `${requiredCall(owner, holder, `$set$${name}`, `realm, ${value}`)};`;
  const redeclared = redeclaredName(owner.name, attribute);
  const plain = `${access(holder, name)} = ${value};`;
  return redeclared === undefined
    ? plain
    : [`if (${has(owner, holder, redeclared)}) ${access(holder, redeclared)} = ${value};`, `else ${plain}`];
}

function knownValues({ meaning }: Attribute): string | undefined {
  return meaning.knownValues && `[${meaning.knownValues.map(literal).join(", ")}]`;
}

function cacheOf(owner: Owner, attribute: Attribute): [cache: string, slot: string] {
  return [
    owner.isStatic(attribute) ? "scope.cache" : owner.module.call("cacheOf", "self"),
    redeclaredName(owner.name, attribute) ?? attribute.name,
  ];
}

/** The name of the constant that describes an `ObservableArray` attribute to the runtime. */
export function observableName(owner: Owner, attribute: Attribute): string {
  return `observable$${owner.definition.attributes.indexOf(attribute) + 1}`;
}

/** The getter steps: statements where a hook wrote them, else an expression for what script gets. */
function getterSteps(owner: Owner, attribute: Attribute): { readonly value: string } | { readonly statements: Code } {
  const { module } = owner;
  const { type, meaning } = attribute;
  if (type.kind === "observable-array") {
    const [cache, slot] = cacheOf(owner, attribute);
    return {
      value: `(${access(cache, slot)} ??= ${module.call("newObservableArray", "scope", "self", observableName(owner, attribute))})`,
    };
  }
  const reflected = owner.reflection(attribute)?.get;
  let value: string;
  if (reflected !== undefined && "statements" in reflected) {
    if (meaning.cache === undefined) return reflected;
    value = asExpression(reflected.statements);
  } else if (reflected !== undefined && meaning.nullString === "empty" && type.kind === "string") {
    // Reflection gives the empty string for an absent attribute already.
    value = reflected.value;
  } else {
    const read = reflected?.value ?? readProperty(owner, attribute);
    const known = knownValues(attribute);
    const site = owner.site(owner.isStatic(attribute));
    // A promise attribute is one promise, whichever realm's getter is called.
    const keepsRealm = type.kind === "promise" && !owner.isStatic(attribute);
    value = memberResult(
      keepsRealm ? { ...site, results: `${site.realm}, self` } : site,
      attribute,
      type,
      known === undefined ? read : module.call("knownOrZero", read, known),
      meaning.customGetter,
    );
    if (type.kind === "promise" && !meaning.customGetter) value = module.call("handled", value);
  }
  if (meaning.cache === undefined) return { value };
  const [cache, slot] = cacheOf(owner, attribute);
  return meaning.cache === "value"
    ? {
        value: `${quote(slot)} in ${cache} ? ${access(cache, slot)} : ${module.call("keepValue", cache, quote(slot), value)}`,
      }
    : { value: `${access(cache, slot)} ?? ${module.call("keepObject", cache, quote(slot), value)}` };
}

function asExpression(statements: Code): string {
  return `(() => {\n${print(statements)}})()`;
}

/** An expression for what the attribute's getter gives script. */
export function attributeValue(owner: Owner, attribute: Attribute): string {
  const steps = getterSteps(owner, attribute);
  return "value" in steps ? steps.value : asExpression(steps.statements);
}

function receiver(owner: Owner, attribute: Attribute): Code {
  if (owner.isStatic(attribute)) return undefined;
  return [
    attribute.meaning.lenientThis && "if (scope.binding.unwrap(this ?? global) === undefined) return;",
    owner.receiver(),
  ];
}

function getter(owner: Owner, attribute: Attribute): Code {
  const { name, type } = attribute;
  const isStatic = owner.isStatic(attribute);
  const steps = getterSteps(owner, attribute);
  const body = [
    receiver(owner, attribute),
    owner.securityCheck(attribute, name, "getter", isStatic),
    attribute.meaning.checksResult &&
      `if (!${owner.module.call("allowsNode", "scope", readProperty(owner, attribute), quote(name))}) return;`,
    owner.reactions(attribute, "value" in steps ? `return ${steps.value};` : steps.statements, "getter"),
  ];
  return block(
    `get ${key(name)}()${owner.module.typed("")} {`,
    owner.guarded(body, "read", name, { isStatic, rejects: type.kind === "promise" }),
    "},",
  );
}

function convertAssigned(owner: Owner, attribute: Attribute, value: string): Code {
  const site = owner.site(owner.isStatic(attribute), attribute.name);
  const { type } = attribute;
  const { module } = owner;
  if (attribute.meaning.customSetter) return undefined;
  if (type.kind === "enum") {
    return [
      `if (typeof ${value} !== "string") ${value} = ${module.call("toDOMString", value, "0")};`,
      `if (!${enumerationTest(site, type)}(${value})) return;`,
    ];
  }
  const inner = withoutNullable(type);
  if (
    inner !== type &&
    inner.kind === "callback" &&
    definitionOf(owner.model, "callback", inner.name).meaning.takesAnyObject
  ) {
    return `${value} = ${module.call("isObject", value)} ? ${adapterOf(site, inner, value)} : null;`;
  }
  const converted = fromScript(site, type, value, "0");
  const known = knownValues(attribute);
  return `${value} = ${known === undefined ? converted : module.call("requireKnown", converted, known)};`;
}

function setterSteps(owner: Owner, attribute: Attribute, setter: Setter, value: string): Code {
  const { module } = owner;
  const { name, meaning } = attribute;
  const check = owner.securityCheck(attribute, name, "setter", owner.isStatic(attribute));
  const checked = [receiver(owner, attribute), check];
  if (setter.kind === "replace") {
    // A lenient receiver is not checked at all: the property is replaced on whatever it is.
    const isLenient = meaning.lenientThis && !check;
    return [!isLenient && checked, `${module.call("replaceProperty", "this ?? global", quote(name), value)};`];
  }
  if (setter.kind === "forward")
    return [checked, `${module.call("forwardAssignment", "this ?? global", quote(name), quote(setter.to), value)};`];
  if (setter.kind === "ignore") return checked;

  const store =
    attribute.type.kind === "observable-array"
      ? `${module.call("replaceObservableArray", "self", observableName(owner, attribute), value)};`
      : (owner.reflection(attribute)?.set ?? writeProperty(owner, attribute, value));
  const forget = meaning.cache === "value" && `delete ${access(...cacheOf(owner, attribute))};`;
  return [checked, convertAssigned(owner, attribute, value), owner.reactions(attribute, store), forget];
}

/** An attribute as accessors in an object literal. */
export function accessors(owner: Owner, attribute: Attribute): Code {
  const { setter } = attribute.meaning;
  if (setter === undefined) return getter(owner, attribute);
  const value = owner.convention.assignedValue;
  const body = owner.guarded(setterSteps(owner, attribute, setter, value), "set", attribute.name, {
    isStatic: owner.isStatic(attribute),
  });
  return [
    getter(owner, attribute),
    block(`set ${key(attribute.name)}(${owner.module.typed(parameterName(owner.module, value, body))}) {`, body, "},"),
  ];
}
