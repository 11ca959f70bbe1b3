// Attributes whose accessors share their code. A realm makes each one's functions when it first needs them.
import {
  adoptFunctions,
  type Binding,
  create,
  definePrototype as defineOrdinaryPrototype,
  defineProperty,
  descriptorOf,
  type Members,
  OwnWeakMap,
  refusal,
  type Scope,
  type Value,
  weakGet,
  weakSet,
} from "@webidlc/runtime/internal";

type Accessors = (scope: Scope, name: string) => Members;

/** In the IDL's order: a shape of accessors, then the attributes that have it. */
export type AttributeRuns = readonly (readonly [Accessors, ...names: string[]])[];

export type AttributeTable = Readonly<Record<PropertyKey, Accessors | undefined>>;

const tables = new OwnWeakMap<Binding, AttributeTable>();

export function setAttributeTable(binding: Binding, runs: AttributeRuns): void {
  const table = create(null);
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i]!;
    for (let j = 1; j < run.length; j++) table[run[j] as string] = run[0];
  }
  weakSet(tables, binding, table);
}

export function attributeTableOf({ binding }: Scope): AttributeTable | undefined {
  return weakGet(tables, binding);
}

export function attributeDescriptor(scope: Scope, table: AttributeTable, name: string): PropertyDescriptor {
  return descriptorOf(adoptFunctions(scope.realm, table[name]!(scope, name)), name)!;
}

/** An interface with a table has no other members. */
export function definePrototype(scope: Scope, members: Members, classString?: string, varies?: boolean): void {
  const table = attributeTableOf(scope);
  if (table !== undefined)
    for (const name in table) defineProperty(members, name, attributeDescriptor(scope, table, name));
  defineOrdinaryPrototype(scope, members, classString, varies);
}

export function checkedReceiver(self: unknown): Value {
  // The accessor's `catch` words the error.
  if (self === undefined) throw refusal("Illegal invocation");
  return self;
}
