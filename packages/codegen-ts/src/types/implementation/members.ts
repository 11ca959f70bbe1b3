// What attributes and operations ask of an implementation.
import type { Attribute, Interface, Namespace, Overload, OverloadSet } from "@webidlc/model";
import { redeclaredName } from "../../bindings/attribute.js";
import { redeclaredMethod } from "../../bindings/methods.js";
import { implementedAs } from "../../bindings/owner.js";
import type { Spelling } from "../spelling.js";
import { parameter } from "./calls.js";
import { reflectionRequirements } from "./reflection.js";
import { method, type Requirement, resultOf } from "./requirement.js";

export function operationRequirements(
  spell: Spelling,
  definition: Interface | Namespace,
  set: OverloadSet,
): Requirement[] {
  if (set.meaning.serializer !== undefined) return [];
  const groups = new Map<string, Overload[]>();
  for (const overload of set.overloads) {
    const id = `${overload.supplement} ${implementedAs(overload, set.name)}`;
    if (!groups.has(id)) groups.set(id, []);
    groups.get(id)!.push(overload);
  }
  return [...groups.values()].flatMap((overloads) => {
    const plain = method(spell, implementedAs(overloads[0]!, set.name), overloads, set.static);
    const preferred = redeclaredMethod({ name: definition.name, operations: [set] }, overloads[0]!, set.name);
    return preferred
      ? [
          { ...plain, preferred },
          { ...plain, name: preferred, optional: true },
        ]
      : plain;
  });
}

/** `chain` is the lineage of the interface that has the attribute. */
export function attributeRequirements(
  spell: Spelling,
  chain: readonly Interface[],
  attribute: Attribute,
): Requirement[] {
  const { type, meaning, documentation } = attribute;
  const extent = meaning.reflection?.extent;
  const reflection = meaning.reflection === undefined ? [] : reflectionRequirements(meaning.reflection);
  if (extent === "both") return [...reflection];
  const name = implementedAs(attribute, attribute.name);
  const isCustom = meaning.customGetter || meaning.customSetter;
  const result = isCustom ? "unknown" : type.kind === "undefined" ? "undefined" : resultOf(spell, attribute, type);
  const value = isCustom ? "unknown" : type;
  const shared = { supplement: attribute.supplement, static: attribute.static };

  if (meaning.takesRealm) {
    const realm = parameter("realm", "realm");
    const getter = { ...shared, documentation, name: `$get$${name}`, calls: [[realm]], type: result };
    const setter = {
      ...shared,
      documentation,
      name: `$set$${name}`,
      calls: [[realm, parameter("value", value)]],
      type: "void",
    };
    return attribute.readonly ? [getter] : [getter, setter];
  }
  const redeclared = chain[0] && redeclaredName(chain[0].name, attribute);
  // The bindings supply what an exception's class leaves out.
  const isSupplied =
    chain[0]?.name === "DOMException" && ["name", "message", "code"].includes(name) && !attribute.static;
  // Written out, as a spread is slow and nearly every attribute comes this way.
  const property: Requirement = {
    supplement: attribute.supplement,
    static: attribute.static,
    documentation,
    name: redeclared ?? name,
    type: result,
    assigned: attribute.readonly || type.kind === "observable-array" || extent === "setter" ? undefined : value,
    optional: redeclared !== undefined || isSupplied,
    advised: !isSupplied,
  };
  if (type.kind !== "observable-array") return [property, ...reflection];
  const calls = [[parameter("index", "number"), parameter("value", type.element)]];
  const hook = (change: string): Requirement => ({
    ...shared,
    name: `$${change}$${name}`,
    calls,
    type: "void",
    optional: true,
  });
  return [property, hook("set"), hook("delete")];
}
