// @webref/idl in a form that webidl2js accepts, and what a window made from it must have.
import { type Definition, type Member, merge, type Merged, valuesOf, webidl2, webrefDefinitions } from "./webref.ts";

export interface PlatformInterface {
  readonly name: string;
  readonly isOnWindow: boolean;
  /** Attributes and operations that every side has on the prototype. */
  readonly members: readonly string[];
}

const has = ({ extAttrs }: Definition | Member, ...names: string[]): boolean =>
  extAttrs.some(({ name }) => names.includes(name));

function isOnWindow(definition: Definition): boolean {
  const exposed = definition.extAttrs.filter(({ name }) => name === "Exposed").flatMap(valuesOf);
  if (has(definition, "LegacyNoInterfaceObject", "LegacyNamespace", "CrossOriginIsolated")) return false;
  return exposed.length === 0 || exposed.includes("Window");
}

/** Its own members alone: those of partials and mixins may be exposed elsewhere. */
function prototypeMembers(definition: Definition): string[] {
  if (has(definition, "Global")) return [];
  return definition.members
    .filter(({ type, name, special }) => (type === "attribute" || type === "operation") && name && special !== "static")
    .filter((member) => !has(member, "Exposed", "LegacyUnforgeable", "CrossOriginIsolated"))
    .map(({ name }) => name);
}

/** Parents come before their derived interfaces, as webidl2js must install them. */
function interfacesOf(platform: ReadonlyMap<string, Merged>): PlatformInterface[] {
  const ordered = new Map<string, PlatformInterface>();
  function add(definition: Definition): void {
    const { name, inheritance } = definition;
    if (inheritance) add(platform.get(inheritance)!.definition);
    ordered.set(name, { name, isOnWindow: isOnWindow(definition), members: prototypeMembers(definition) });
  }
  for (const { definition } of platform.values()) if (definition.type === "interface") add(definition);
  return [...ordered.values()];
}

/** What webidl2js 21 refuses or generates broken code for, and what it gets instead. */
const substitutes: readonly (readonly [RegExp, string])[] = [
  [/Exposed=\*/g, "Exposed=Window"],
  [/CSSOMString/g, "DOMString"],
  // `{}` as the default of a union. A dictionary converts the same without it.
  [/ = \{\s*\}/g, ""],
  // Unions of a dictionary with a callback, and with another dictionary.
  [/\(\w+Callback or (StartViewTransitionOptions|SubscriptionObserver|ObservableInspector)\)/g, "object"],
  [/\(CollectedClientAdditionalPaymentData or \w+\)/g, "object"],
  // The name of one of its own variables.
  [/> args\)/g, "> values)"],
];

export const simplified = (idl: string): string =>
  substitutes.reduce((text, [pattern, substitute]) => text.replace(pattern, substitute), idl);

export function platformForWebidl2js(): { text: string; interfaces: PlatformInterface[] } {
  const definitions = webrefDefinitions();
  return { text: simplified(webidl2.write(definitions)), interfaces: interfacesOf(merge(definitions)) };
}
