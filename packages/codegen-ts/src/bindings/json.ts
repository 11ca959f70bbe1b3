// The `toJSON` operations that the bindings supply themselves.
import { type Attribute, type Interface, isJsonType, type OverloadSet } from "@webidlc/model";
import { isForeign } from "../queries/definitions.js";
import type { Code } from "../code/code.js";
import { quote } from "../code/text.js";
import { attributeValue } from "./attribute.js";
import { narrowerExposure } from "./exposure.js";
import type { Owner } from "./owner.js";

function hasDefaultToJSON({ operations }: Interface): boolean {
  return operations.some((set) => !set.static && set.meaning.serializer?.kind === "default");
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
  return attributeValue(owner.forAncestor(declarer), attribute);
}

/** The default toJSON steps. */
function defaultSteps(owner: Owner): Code {
  const { model, module } = owner;
  const declarers = owner.lineage
    .filter((declarer) => hasDefaultToJSON(declarer) && (declarer === owner.definition || !isForeign(declarer)))
    .toReversed();
  return [
    `const result = ${foreignJSONSource(owner) ? "inheritedJSON$(this ?? realm.global)" : module.call("newObject", "realm")};`,
    declarers.map((declarer) =>
      declarer.attributes
        .filter((attribute) => !attribute.static && isJsonType(model, attribute.type))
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
  const { serializer } = set.meaning;
  if (serializer === undefined) return undefined;
  if (serializer.kind === "default") return defaultSteps(owner);
  const { module } = owner;
  const entries = serializer.attributes.flatMap((name) => {
    const declarer = owner.lineage.find(({ attributes }) =>
      attributes.some((attribute) => attribute.name === name && !attribute.static),
    );
    const attribute = declarer?.attributes.find((candidate) => candidate.name === name && !candidate.static);
    return attribute === undefined ? [] : [{ name, value: valueOf(owner, declarer!, attribute) }];
  });
  if (serializer.kind === "value") return `return ${entries[0]?.value ?? "undefined"};`;
  const isMap = serializer.kind === "map";
  return [
    `const result = ${module.call(isMap ? "newObject" : "newArray", "realm")};`,
    entries.map(
      ({ name, value }) =>
        `${isMap ? module.call("put", "result", quote(name), value) : module.call("append", "result", value)};`,
    ),
    "return result;",
  ];
}
