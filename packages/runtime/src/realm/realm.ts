import type { InstallOptions, Realm as PublicRealm } from "../api.js";
import { Fault, type FaultName } from "../fault.js";
import {
  contains,
  copyOf,
  create,
  descriptorOf,
  isObject,
  objectPrototype,
  ownGlobal,
  OwnPromise,
  OwnTypeError,
  OwnWeakMap,
  sourceText,
  toStringTagSymbol,
  type Value,
  weakSet,
} from "../primordials.js";
import { runtimeVersion } from "../version.js";
import type { Changes } from "./changes.js";
import type { Action } from "./failure.js";
import { realmsByRoot } from "./construct.js";
import { Link, Linked } from "./link.js";
import type { Scope } from "./scope.js";
import { fromAny, tryWrap } from "./wrap.js";

export interface Intrinsics extends Readonly<Record<FaultName, ErrorConstructor>> {
  readonly Object: ObjectConstructor;
  readonly Function: FunctionConstructor;
  readonly Array: ArrayConstructor;
  readonly Promise: PromiseConstructor;
  readonly Map: MapConstructor;
  readonly Set: SetConstructor;
  readonly Date: DateConstructor;
}

const intrinsicNames = [
  "Object",
  "Function",
  "Array",
  "Promise",
  "Map",
  "Set",
  "Date",
  "Error",
  "TypeError",
  "RangeError",
  "SyntaxError",
  "EvalError",
  "ReferenceError",
  "URIError",
];

/** The engine's `then` refuses a library's promises. zone.js disguises its source text, but not that its tag is a getter. */
function isBuiltInPromise(Class: Value): boolean {
  return descriptorOf(Class.prototype, toStringTagSymbol)?.value && contains(sourceText(Class), "[native code]");
}

function intrinsicsOf(global: Value, fallback: Value): Intrinsics {
  const intrinsics = create(null);
  for (let i = 0; i < intrinsicNames.length; i++) {
    const name = intrinsicNames[i]!;
    intrinsics[name] = global[name] ?? fallback[name];
  }
  if (intrinsics.Object.prototype === objectPrototype || !isBuiltInPromise(intrinsics.Promise))
    intrinsics.Promise = OwnPromise;
  return { ...intrinsics, EngineError: intrinsics.TypeError };
}

export const ownIntrinsics: Intrinsics = /* @__PURE__ */ intrinsicsOf(ownGlobal, ownGlobal);

export class Realm implements PublicRealm {
  readonly version: number = runtimeVersion;
  declare readonly global: Value;
  declare readonly options: InstallOptions<Value>;
  declare readonly intrinsics: Intrinsics;
  /** What the arrays, records and promises that script is given are made with. Only the drop-in for webidl2js has others. */
  declare results: Intrinsics;
  /** Whether so many other realms have had array results before this one that it makes them another way. */
  isLateWithArrays: boolean | undefined = undefined;
  /** The class to use where no linked build defines `DOMException`. */
  declare hostDOMException: Value;
  /** What the bindings' functions must be given as a prototype, or `undefined` if they have the right one. */
  declare functionPrototype: object | undefined;
  /** `undefined` where everything is exposed. */
  declare globalNames: string[] | undefined;
  readonly scopes: Record<string, Scope | undefined> = create(null);
  /** The interfaces that inherit from none in this build: every wrapper has the brand of one of them. */
  readonly roots: Scope[] = [];
  /** By the prototype of the implementation's class. */
  readonly classes: WeakMap<object, Scope> = new OwnWeakMap();
  /** By the class or object that has an interface's static members, or a namespace's. */
  declare statics: WeakMap<object, Scope> | undefined;
  /** This installation, then those that share its global through `imports`. */
  readonly linked: Realm[] = [this];
  /** The link of each object that has a wrapper here, until it needs one of its own. */
  readonly commonLink: Link = new Link(undefined, this);
  /** Conversions that must give the same object again: of frozen arrays and promises. */
  readonly conversions: WeakMap<object, object> = new OwnWeakMap();
  /** A function for each copy of the runtime that has converted callbacks for this realm, to ask it what it made of one. */
  readonly adapterFinders: ((callback: object, realm: Realm, kind: string) => Value)[] = [];
  /** Whether an exception interface has a class of the user's, whose instances may therefore be thrown. */
  throwsImplementations = false;
  /** Identifies the build, so that a feature is added to a realm once. */
  declare build: object | undefined;
  /** What `install` has done to the host. */
  declare changes?: Changes;
  /** The host's interfaces and namespaces that stand in place of the build's. */
  kept: Record<string, Scope | undefined> | undefined = undefined;
  /** The `global` option, once the build has accepted it. */
  declare globalInterface?: string;
  /** The function through which Node shows any of the realm's wrappers. */
  declare inspector?: Function;
  /** What event handlers need. */
  declare events: Value;
  /** Words the error for a wrong receiver, where the convention has its own. */
  describeReceiver: ((name: string, action: Action, member: string) => string) | undefined = undefined;

  constructor(global: object, options: InstallOptions<Value>) {
    this.global = global;
    this.options = options = { __proto__: null, ...options } as InstallOptions<Value>;
    this.results = this.intrinsics = intrinsicsOf(global, ownIntrinsics);
    this.hostDOMException = this.global.DOMException;
    const { prototype } = this.intrinsics.Function;
    this.functionPrototype = prototype === ownIntrinsics.Function.prototype ? undefined : prototype;
    if (this.functionPrototype || global === ownGlobal) weakSet(realmsByRoot, this.intrinsics.Object.prototype, this);
    this.statics = undefined;
    // Copies: an interface that is made later must not see what the caller has done to these lists since.
    const { exposure, features } = options;
    this.globalNames = typeof exposure === "string" ? [exposure] : exposure && copyOf(exposure);
    (options as Value).features = features && copyOf(features);
  }

  find(name: string): Scope | undefined {
    let scope;
    for (let i = 0; i < this.linked.length; i++) scope ??= this.linked[i]!.scopes[name];
    return scope;
  }

  /** Answers for this copy of the runtime: each copy has private fields of its own. */
  lookUp(value: object): Link | undefined {
    return Linked.of(value);
  }

  asFault(thrown: object): Fault | undefined {
    return Fault.is(thrown) ? thrown : undefined;
  }

  /** Tells this copy of the runtime what another knows. */
  learn(value: object, known: Link): void {
    if (Linked.of(value) === undefined) Linked.add(value, known.wrapper, known);
  }

  /** Converts a result of type `any`. It differs by convention, so the runtime's shared parts reach it here. */
  toScript(value: unknown): unknown {
    return fromAny(value, this);
  }

  wrap(implementation: object): Value {
    const wrapper = isObject(implementation) && tryWrap(implementation, this);
    if (wrapper && wrapper !== implementation) return wrapper;
    throw new OwnTypeError("wrap needs an instance of an installed class.");
  }

  unwrap(value: unknown): Value {
    for (let i = 0; i < this.linked.length; i++) {
      const { roots } = this.linked[i]!;
      for (let j = 0; j < roots.length; j++) {
        const root = roots[j]!;
        const impl = root.binding.unwrap(value);
        if (impl === undefined) continue;
        // The platform has hundreds of roots and a program uses a few, so a hit moves halfway to the front.
        roots[j] = roots[j >> 1]!;
        roots[j >> 1] = root;
        return impl;
      }
    }
    return undefined;
  }

  is(name: string, value: unknown): value is unknown {
    return this.find(name)?.binding.unwrap(value) !== undefined;
  }

  invalidate(implementation: object, attribute: string): void {
    for (let i = 0; i < this.linked.length; i++) {
      delete this.linked[i]!.lookUp(implementation)?.cache?.[attribute];
    }
  }

  uninstall(): void {
    this.changes?.end();
  }

  async load<Options, Feature>(
    importer: () => Promise<{ install(global: Value, options: Options): Feature }>,
    options?: Options,
  ): Promise<Feature> {
    return (await importer()).install(this.global, { imports: [this], ...options } as Options);
  }
}
