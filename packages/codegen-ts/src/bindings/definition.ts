// The statements that create one definition's objects in a realm, in the order that gives the standard's property order.
import type { Interface } from "@webidlc/model";
import { isForeign } from "../queries/definitions.js";
import { type Code, mentions, spaced, when } from "../code/code.js";
import { list, quote } from "../code/text.js";
import { iteration, observableAttribute } from "./collections.js";
import { factoryFunction, interfaceObject } from "./constructor.js";
import { anyExposure } from "./exposure.js";
import { foreignJSONSource } from "./json.js";
import { type Groups, groupMembers, literalOf, unscopables } from "./members.js";
import type { Owner } from "./owner.js";
import { customSteps, propertyAccess } from "./properties.js";

function constantsOn(owner: Owner, { constants }: Groups, ...targets: string[]): Code {
  return (
    constants.length > 0 && targets.map((target) => `${owner.module.call("defineConstants", target, "constants")};`)
  );
}

function membersOn(owner: Owner, target: string, properties: Groups["statics"]): Code {
  return (
    properties.length > 0 &&
    literalOf(owner, `${owner.module.runtime("defineMembers")}(realm, ${target}, `, properties, ");")
  );
}

function publish({ module }: Owner, name: string, namespace?: string, enumerable = false): string {
  const holder = namespace === undefined ? "undefined" : quote(namespace);
  const details = enumerable ? [holder, "true"] : namespace === undefined ? [] : [holder];
  return `${module.call("publish", "scope", quote(name), "scope.object", ...details)};`;
}

function prototypeSteps(owner: Owner, definition: Interface, groups: Groups, namespace: string | undefined): Code[] {
  const { module } = owner;
  const classString = quote(namespace === undefined ? definition.name : `${namespace}.${definition.name}`);
  const close = namespace === undefined ? ");" : `, ${classString});`;
  if (definition.globalNames.length === 0) {
    const varies = groups.regular.some(({ members }) => anyExposure(module, members, definition.exposure));
    const end = varies ? `, ${classString}, true);` : close;
    return [
      literalOf(owner, `${module.runtime("definePrototype")}(scope, `, groups.regular, end, "null"),
      ...iteration(owner, definition, "scope.prototype"),
    ];
  }
  return [
    literalOf(owner, `${module.runtime("defineGlobalPrototype")}(scope, `, groups.ofGlobalPrototype, close),
    literalOf(owner, `const members = ${module.runtime("adoptFunctions")}(realm, `, groups.regular, ");"),
    ...iteration(owner, definition, "members"),
    `${module.call("defineOwnMembers", "scope", "members", "true")};`,
  ];
}

function interfaceSteps(owner: Owner, definition: Interface, groups: Groups): Code[] {
  const { module, lineage } = owner;
  const { meaning } = definition;
  const { namespace, windowAliases: aliases, hasInterfaceObject: hasObject } = meaning;
  const isGlobal = definition.globalNames.length > 0;
  const jsonSource = foreignJSONSource(owner);
  return [
    lineage[1] !== undefined && isForeign(lineage[1]) && `${module.call("inheritForeign", "scope")};`,
    definition.name === "DOMException" && `${module.call("defineErrorData", "scope")};`,
    meaning.inheritsArray && `${module.call("inheritArray", "scope")};`,
    jsonSource && `const inheritedJSON$ = ${module.call("foreignJSON", "scope", quote(jsonSource.name))};`,
    propertyAccess(owner, definition),
    ...(isGlobal ? [] : customSteps(owner, definition)),
    ...prototypeSteps(owner, definition, groups, namespace),
    groups.unforgeable.length > 0 &&
      literalOf(owner, `${module.runtime("defineUnforgeables")}(scope, `, groups.unforgeable, ");"),
    groups.own.length > 0 && literalOf(owner, `${module.runtime("defineDeletables")}(scope, `, groups.own, ");"),
    unscopables(owner, groups),
    constantsOn(owner, groups, "scope.prototype"),
    meaning.copiesInherited && `${module.call("copyInheritedMembers", "scope")};`,
    !isGlobal &&
      meaning.prototypeSteps.length > 0 &&
      `${module.call("defineCustomPrototype", "scope", list(meaning.prototypeSteps))};`,
    hasObject && interfaceObject(owner, definition),
    hasObject && constantsOn(owner, groups, "scope.object"),
    hasObject && membersOn(owner, "scope.object", groups.statics),
    hasObject && publish(owner, definition.name, namespace),
    hasObject &&
      aliases.length > 0 &&
      when(
        module.call("hasGlobalName", "realm", '"Window"'),
        aliases.map((alias) => publish(owner, alias)),
      ),
    ...definition.factories.map((set) => factoryFunction(owner, set)),
  ];
}

function extensionSteps(owner: Owner, groups: Groups): Code[] {
  const { definition } = owner;
  if (definition.kind !== "interface")
    return [membersOn(owner, "scope.object", groups.statics), constantsOn(owner, groups, "scope.object")];
  return [
    membersOn(owner, "scope.prototype", [...groups.regular, ...groups.ofGlobalPrototype, ...groups.unforgeable]),
    ...iteration(owner, definition, "scope.prototype"),
    unscopables(owner, groups),
    constantsOn(owner, groups, "scope.prototype", "scope.object"),
    membersOn(owner, "scope.object", groups.statics),
  ];
}

function steps(owner: Owner, groups: Groups): Code[] {
  const { definition, module } = owner;
  if (owner.isExtension) return extensionSteps(owner, groups);
  if (definition.kind === "interface") return interfaceSteps(owner, definition, groups);
  const object =
    definition.kind === "namespace"
      ? literalOf(owner, `${module.runtime("defineNamespace")}(scope, `, groups.statics, ");", "scope.parentPrototype")
      : `${module.call("defineCallbackInterfaceObject", "scope")};`;
  const place = definition.kind === "namespace" ? definition.meaning : undefined;
  return [
    object,
    constantsOn(owner, groups, "scope.object"),
    publish(owner, definition.name, place?.namespace, place?.enumerable),
  ];
}

/** The body of a binding's `define`. */
export function defineBody(owner: Owner): Code {
  const { definition, convention } = owner;
  const groups = groupMembers(owner);
  const constants = groups.constants.length > 0 && literalOf(owner, "const constants = ", groups.constants, ";");
  const observables = definition.attributes.map((attribute) => observableAttribute(owner, attribute));
  const main = steps(owner, groups);
  const epilogue = convention.epilogue(owner);
  const head = [convention.prologue(owner), constants, observables];
  // Unused, these would fail a project that sets `noUnusedLocals`.
  const usesGlobal = mentions([main, head, epilogue], /(?<![\w$."])global\b/);
  const usesRealm = usesGlobal || mentions([main, head, epilogue], /(?<![\w$."])realm\b/);
  const locals = [usesRealm && "const { realm } = scope;", usesGlobal && "const { global } = realm;"];
  return spaced([[...locals, ...head].filter((part) => mentions(part, /./)), [main, epilogue]]);
}
