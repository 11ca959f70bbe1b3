// The `toJSON` operations that the bindings supply themselves.
import {
  type Attribute,
  attributeValues,
  findAttribute,
  hasAttribute,
  type Interface,
  isJsonType,
  type OverloadSet,
} from "@webidlc/model";
import { isForeign } from "../build.js";
import type { Code } from "../code/code.js";
import { quote } from "../code/text.js";
import { attributeValue } from "./attribute.js";
import { narrowerExposure } from "./exposure.js";
import { Owner } from "./owner.js";

const patterns = ["Default", "ToJSONMap", "ToJSONList", "ToJSONValue"];

export function isSuppliedToJSON({ name, overloads }: OverloadSet): boolean {
  return name === "toJSON" && patterns.some((pattern) => hasAttribute(overloads[0]!, pattern));
}

function hasDefaultToJSON({ operations }: Interface): boolean {
  return operations.some((set) => set.name === "toJSON" && !set.static && hasAttribute(set.overloads[0]!, "Default"));
}

/** The foreign ancestor whose `toJSON` gives the first part of the default one's result. */
export function foreignJSONSource(owner: Owner): Interface | undefined {
  const [definition] = owner.lineage;
  return definition !== undefined && !owner.isExtension && hasDefaultToJSON(definition)
    ? owner.lineage.find(isForeign)
    : undefined;
}

function valueOf(owner: Owner, declarer: Interface, attribute: Attribute): string {
  if (declarer === owner.definition) return attributeValue(owner, attribute);
  return attributeValue(new Owner(owner.build, declarer, owner.module), attribute);
}

/** The default toJSON steps. */
function defaultSteps(owner: Owner): Code {
  const { build, module } = owner;
  const declarers = owner.lineage
    .filter((declarer) => hasDefaultToJSON(declarer) && (declarer === owner.definition || !isForeign(declarer)))
    .toReversed();
  return [
    `const result = ${foreignJSONSource(owner) ? "inheritedJSON$(this ?? realm.global)" : module.call("newObject", "realm")};`,
    declarers.map((declarer) =>
      declarer.attributes
        .filter((attribute) => !attribute.static && isJsonType(build.model, attribute.type))
        .map((attribute) => {
          const store = `${module.call("put", "result", quote(attribute.name), valueOf(owner, declarer, attribute))};`;
          const exposed = narrowerExposure(module, attribute.exposure, declarer.exposure);
          return exposed === undefined ? store : `if (${exposed}) ${store}`;
        }),
    ),
    "return result;",
  ];
}

/** The steps of a `toJSON` that the implementation does not have, if this operation is one. */
export function suppliedToJSON(owner: Owner, set: OverloadSet): Code {
  if (!isSuppliedToJSON(set)) return undefined;
  const overload = set.overloads[0]!;
  if (hasAttribute(overload, "Default")) return defaultSteps(owner);
  const { module } = owner;
  const pattern = patterns.find((name) => findAttribute(overload, name))!;
  const entries = attributeValues(overload, pattern).flatMap((name) => {
    const declarer = owner.lineage.find(({ attributes }) =>
      attributes.some((attribute) => attribute.name === name && !attribute.static),
    );
    const attribute = declarer?.attributes.find((candidate) => candidate.name === name && !candidate.static);
    return attribute === undefined ? [] : [{ name, value: valueOf(owner, declarer!, attribute) }];
  });
  if (pattern === "ToJSONValue") return `return ${entries[0]?.value ?? "undefined"};`;
  const isMap = pattern === "ToJSONMap";
  return [
    `const result = ${module.call(isMap ? "newObject" : "newArray", "realm")};`,
    entries.map(
      ({ name, value }) =>
        `${isMap ? module.call("put", "result", quote(name), value) : module.call("append", "result", value)};`,
    ),
    "return result;",
  ];
}
