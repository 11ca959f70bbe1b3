/** What the `checkAccess` hook is asked. */
export interface AccessRequest {
  /** The implementation whose member is used or, for `"node"`, the one that the member is about to give out. */
  readonly target: unknown;
  readonly interface: string;
  readonly member: string;
  readonly kind: "getter" | "setter" | "method" | "node";
  /** The realm of the function that script called. */
  readonly realm: Realm;
}

/** What the `htmlConstructor` hook is asked. */
export interface ElementRequest {
  readonly interface: string;
  /** The custom element's class. */
  readonly newTarget: Function;
  readonly realm: Realm;
}

export interface InstallOptions<Implementations = Readonly<Record<string, object | undefined>>> {
  /** A class for each interface and supplement, an object for each namespace. */
  readonly implementations?: Implementations;
  /** The global names that `[Exposed]` is matched against. By default everything is exposed. */
  readonly exposure?: string | readonly string[];
  /** The `[Global]` interface that the global object itself implements. */
  readonly global?: string;
  /** What becomes of an interface, namespace or member that the host has already. Defaults to `"replace"`. */
  readonly existing?: "replace" | "keep";
  /** Defaults to `true`. */
  readonly secureContext?: boolean;
  /** Defaults to `false`. */
  readonly crossOriginIsolated?: boolean;
  /** The `[EnabledAtRuntime]` switches that are on. */
  readonly features?: readonly string[];
  /** Separately built bindings, already installed on this global. Settings not given here follow the first. */
  readonly imports?: readonly Realm[];
  /** Decides `[CheckSecurity]` and `[CheckSecurityForNode]`. Without it, access is refused. */
  readonly checkAccess?: (request: AccessRequest) => boolean;
  /** Runs around each `[CEReactions]` operation, setter and deleter. */
  readonly ceReactions?: { before(realm: Realm): void; after(realm: Realm): void };
  /** Gives the element implementation for an `[HTMLConstructor]` call. Without it, such a call throws. */
  readonly htmlConstructor?: (request: ElementRequest) => object;
  /** The target realm's %AsyncIteratorPrototype%, which no global leads to. */
  readonly asyncIteratorPrototype?: object;
}

/** One installation of a build on one global object. */
export interface Realm<Global = any, Interfaces = Record<string, unknown>> {
  readonly global: Global;
  /** The object that script sees for an implementation, made on first use. */
  wrap(implementation: object): any;
  /** The implementation behind a wrapper, or `undefined` for any other value. */
  unwrap(value: unknown): any;
  /** Whether the value implements the interface, in any realm. */
  is<Name extends keyof Interfaces & string>(name: Name, value: unknown): value is Interfaces[Name];
  /** Forgets the value of an implementation's `[CachedAttribute]` or `[SameObject]` attribute. */
  invalidate(implementation: object, attribute: string): void;
  /** Puts back every property that `install` added or replaced. Objects that exist go on working. */
  uninstall(): void;
  /** Installs a feature module on this realm, unless it is there already. A load that fails can be tried again. */
  load<Options, Feature>(
    importer: () => Promise<{ install(global: any, options: Options): Feature }>,
    options?: Options,
  ): Promise<Feature>;
}
