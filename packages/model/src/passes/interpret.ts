// Gives each construct the `meaning` of its extended attributes, so that no back end asks for one by name.
import type { Bare } from "../bare.js";
import type * as model from "../definitions.js";
import {
  callbackInterfaceMeaning,
  callbackMeaning,
  interfaceMeaning,
  namespaceMeaning,
} from "../interpret/definitions.js";
import {
  argumentMeaning,
  attributeMeaning,
  type Host,
  memberMeaning,
  overloadMeaning,
  overloadSetMeaning,
} from "../interpret/members.js";

type Definitions = Map<string, Bare<model.Definition>>;
type Container = Bare<model.Interface | model.Namespace | model.CallbackInterface>;

function give<Node extends { readonly meaning: unknown }>(node: Bare<Node>, meaning: Node["meaning"]): void {
  (node as { meaning?: unknown }).meaning = meaning;
}

/** Finds members by name, with an index for each definition that is searched. */
class Finder {
  readonly #definitions: Definitions;
  readonly #attributes = new Map<Container, Map<string, Bare<model.Attribute>>>();
  readonly #constants = new Map<Container | undefined, Map<string, Bare<model.Constant>>>();
  readonly #operations = new Map<Container, Set<string>>();

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  #parentOf(definition: Container): Container | undefined {
    const name = definition.kind === "interface" ? definition.parent : undefined;
    return name === undefined ? undefined : (this.#definitions.get(name) as Container);
  }

  inheritedAttribute(definition: Container, name: string): Bare<model.Attribute> | undefined {
    for (let link = this.#parentOf(definition); link; link = this.#parentOf(link)) {
      let index = this.#attributes.get(link);
      if (!index) {
        const regular = link.attributes.filter((attribute) => !attribute.static);
        this.#attributes.set(link, (index = new Map(regular.reverse().map((each) => [each.name, each]))));
      }
      if (index.has(name)) return index.get(name);
    }
    return undefined;
  }

  inheritsOperation(definition: Container, name: string): boolean {
    for (let link = this.#parentOf(definition); link; link = this.#parentOf(link)) {
      let names = this.#operations.get(link);
      if (!names) {
        names = new Set(link.operations.filter((set) => !set.static).map((set) => set.name));
        this.#operations.set(link, names);
      }
      if (names.has(name)) return true;
    }
    return false;
  }

  /** The definition's own or an ancestor's, or else anybody's. */
  constant(definition: Container, name: string): Bare<model.Constant> | undefined {
    for (let link: Container | undefined = definition; link; link = this.#parentOf(link)) {
      const found = this.#constantsOf(link).get(name);
      if (found) return found;
    }
    return this.#constantsOf(undefined).get(name);
  }

  /** Those of one definition, or of all. The first of a name counts. */
  #constantsOf(definition: Container | undefined): Map<string, Bare<model.Constant>> {
    let index = this.#constants.get(definition);
    if (index) return index;
    const holders = definition ? [definition] : [...this.#definitions.values()];
    const constants = holders.flatMap((each) => ("constants" in each ? each.constants : []));
    this.#constants.set(definition, (index = new Map(constants.reverse().map((each) => [each.name, each]))));
    return index;
  }
}

function interpretArguments(list: readonly Bare<model.Argument>[]): void {
  for (const argument of list) give<model.Argument>(argument, argumentMeaning(argument));
}

function interpretOverload(host: Host, overload: Bare<model.Overload>, isStatic: boolean): void {
  give<model.Overload>(overload, overloadMeaning(host, overload, isStatic));
  interpretArguments(overload.arguments);
}

function interpretSet(host: Host, set: Bare<model.OverloadSet>, isStatic = set.static): void {
  give<model.OverloadSet>(set, overloadSetMeaning(host, set, isStatic));
  for (const overload of set.overloads) interpretOverload(host, overload, isStatic);
}

function interpretInterface(host: Host, definition: Bare<model.Interface>): void {
  const { constructors, factories, special, stringifier, collections } = definition;
  give<model.Interface>(definition, interfaceMeaning(definition));
  for (const set of constructors ? [constructors, ...factories] : factories) interpretSet(host, set, true);
  for (const operation of Object.values(special)) interpretOverload(host, operation, false);
  if (stringifier) give<model.Stringifier>(stringifier, memberMeaning(host, stringifier, false));
  for (const collection of collections) {
    give<model.Collection>(collection, memberMeaning(host, collection, false));
    interpretArguments(collection.arguments);
  }
}

function interpretContainer(finder: Finder, definition: Container): void {
  const isInterface = definition.kind === "interface";
  const host: Host = {
    isInterface,
    isGlobal: isInterface && definition.globalNames.length > 0,
    isForeign: definition.origin !== "input",
    inheritedAttribute: (name) => finder.inheritedAttribute(definition, name),
    inheritsOperation: (name) => finder.inheritsOperation(definition, name),
    constant: (name) => finder.constant(definition, name),
  };
  for (const constant of definition.constants) give<model.Constant>(constant, memberMeaning(host, constant, true));
  for (const attribute of definition.attributes) give<model.Attribute>(attribute, attributeMeaning(host, attribute));
  for (const set of definition.operations) interpretSet(host, set);
  if (isInterface) interpretInterface(host, definition);
  else if (definition.kind === "namespace") give<model.Namespace>(definition, namespaceMeaning(definition));
  else give<model.CallbackInterface>(definition, callbackInterfaceMeaning(definition));
}

export function interpret(definitions: Definitions): Map<string, model.Definition> {
  const finder = new Finder(definitions);
  for (const definition of definitions.values()) {
    if ("operations" in definition) interpretContainer(finder, definition);
    if (definition.kind !== "callback") continue;
    give<model.Callback>(definition, callbackMeaning(definition));
    interpretArguments(definition.arguments);
  }
  return definitions as Map<string, model.Definition>;
}
