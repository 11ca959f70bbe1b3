// Indexed and named properties, and the other ways in which an instance is no ordinary object.
import type { Interface, OverloadSet, SpecialOperation } from "@webidlc/model";
import { block, type Code } from "../code/code.js";
import { list, quote } from "../code/text.js";
import { fromScript } from "../conversions/from-script.js";
import { withoutNullable } from "../queries/type-graph.js";
import { operation } from "./operation.js";
import type { Owner } from "./owner.js";
import { memberResult } from "./results.js";

function method(name: string, parameters: string, body: Code): Code {
  return block(`${name}(${parameters}) {`, body, "},");
}

function result(owner: Owner, getter: SpecialOperation, value: string): string {
  return memberResult(owner.site(false), getter, getter.returnType, value, getter.meaning.custom);
}

function setterBody(owner: Owner, setter: SpecialOperation, store: Code): Code {
  const type = setter.arguments[1]?.type;
  return [
    owner.securityCheck(setter, setter.name ?? "[]", "setter", false),
    type !== undefined &&
      !setter.meaning.custom &&
      `value = ${fromScript(owner.site(false, setter.name), type, "value", "0")};`,
    owner.reactions(setter, store),
  ];
}

function deleterBody(owner: Owner, deleter: SpecialOperation): Code {
  const call = owner.convention.properties.deleteName(owner, deleter);
  const canFail = deleter.name === undefined || deleter.returnType.kind === "boolean";
  return [
    owner.securityCheck(deleter, deleter.name ?? "[]", "method", false),
    owner.reactions(deleter, canFail ? `return ${call};` : `${call};`),
  ];
}

export function propertyAccess(owner: Owner, definition: Interface): Code {
  const { properties } = owner.convention;
  const { indexedGetter, indexedSetter, namedGetter, namedSetter, namedDeleter } = definition.special;
  const checked = (getter: SpecialOperation, body: Code): Code => [
    owner.securityCheck(getter, getter.name ?? "[]", "getter", false),
    body,
  ];
  const parts = [
    indexedGetter && [
      method(
        "getIndex",
        "self, index",
        checked(
          indexedGetter,
          properties.getIndex(owner, indexedGetter, (value) => result(owner, indexedGetter, value)),
        ),
      ),
      method("indices", "self", checked(indexedGetter, `return ${properties.indices(owner)};`)),
    ],
    indexedSetter &&
      method(
        "setIndex",
        "self, index, value",
        setterBody(owner, indexedSetter, properties.setIndex(owner, indexedSetter)),
      ),
    namedGetter && [
      method(
        "getName",
        "self, name",
        checked(namedGetter, `return ${result(owner, namedGetter, properties.getName(owner, namedGetter))};`),
      ),
      `hasName: (self, name) => ${properties.hasName(owner, namedGetter)},`,
      method("names", "self", checked(namedGetter, `return ${properties.names(owner, namedGetter)};`)),
    ],
    namedSetter &&
      method("setName", "self, name, value", setterBody(owner, namedSetter, properties.setName(owner, namedSetter))),
    namedDeleter && method("deleteName", "self, name", deleterBody(owner, namedDeleter)),
    definition.meaning.namesOverrideBuiltIns && "overridesBuiltIns: true,",
    !definition.meaning.namesAreEnumerable && "unenumerable: true,",
  ];
  return parts.some(Boolean) && block(`${owner.module.runtime("definePropertyAccess")}(scope, {`, parts, "});");
}

function takesIndex({ overloads }: OverloadSet): boolean {
  const type = overloads[0]!.arguments[0]?.type;
  return type !== undefined && ["integer", "float"].includes(withoutNullable(type).kind);
}

/** The steps that the implementation takes over, and `[LegacyCaller]`. */
export function customSteps(owner: Owner, definition: Interface): Code[] {
  const { module } = owner;
  const steps = definition.meaning.customSteps;
  const callers = definition.operations.filter(({ overloads }) =>
    overloads.some(({ meaning }) => meaning.caller !== undefined),
  );
  const byIndex = callers.find(takesIndex) ?? callers[0];
  const byName = callers.find((set) => !takesIndex(set)) ?? callers[0];
  return [
    steps.length > 0 && `${module.call("defineCustomSteps", "scope", list(steps))};`,
    definition.meaning.customDefine && `${module.call("defineCustomDefine", "scope")};`,
    byIndex &&
      block(
        `${module.runtime("defineCaller")}(scope, {`,
        callers.map((set) => operation(owner, set)),
        `}, ${quote(byIndex.name)}, ${quote(byName!.name)});`,
      ),
  ];
}
