// What extended attributes mean, as the fields that back ends read. Those that concern a type or an exposure are in
// `Type` and `Exposure`.

/** The object that has a member's property. */
export type Home =
  /** The interface object or the namespace. An interface's constant is on the prototype as well. */
  | "object"
  | "prototype"
  /** The global object, for a member of a `[Global]` interface. */
  | "global"
  /** Each instance, from which it can be deleted: `[Deletable]`. */
  | "instance"
  /** Each instance, where it cannot be changed or deleted: `[LegacyUnforgeable]`. */
  | "unforgeable";

export type AccessKind = "getter" | "setter" | "method";

export interface MemberMeaning {
  readonly home: Home;
  readonly enumerable: boolean;
  readonly unscopable: boolean;
  /** The implementation's name for the member, where that is not the IDL's. */
  readonly implementedAs?: string;
  /** Whether the implementation gets the realm before anything else. */
  readonly takesRealm: boolean;
  /** The kinds of access that the host must allow first: `[CheckSecurity]`, less its exceptions. */
  readonly checkedAccess: readonly AccessKind[];
  /** Whether the host must allow the node that the member gives. */
  readonly checksResult: boolean;
  /** Whether custom element reactions surround its steps. */
  readonly reactions: boolean;
  /** What script gets where the implementation gives no string. */
  readonly nullString?: "null" | "undefined" | "false" | "empty";
  /** Whether the result is never one that script has seen. */
  readonly isNewObject: boolean;
}

/** How an attribute reflects a content attribute, as HTML defines it. */
export interface Reflection {
  /** The content attribute's. */
  readonly name: string;
  /** With `"setter"`, the getter is the implementation's. */
  readonly extent: "both" | "setter";
  /** Who makes the value an absolute URL: the bindings, for `[ReflectURL]`, or the implementation, for `[URL]`. */
  readonly url?: "bindings" | "implementation";
  readonly nonNegative: boolean;
  /** Whether a value below one is refused, or replaced with the default. */
  readonly positive?: "refuse" | "fall-back";
  readonly default?: number;
  readonly range?: readonly [lowest: number, highest: number];
}

export type Setter =
  /** `store` converts the value for the implementation, and `replace` makes it an own property of the receiver. */
  | { readonly kind: "store" | "replace" | "ignore" }
  /** Assigns to that property of the attribute's value. */
  | { readonly kind: "forward"; readonly to: string };

export interface AttributeMeaning extends MemberMeaning {
  /** Absent where the property has no setter. */
  readonly setter?: Setter;
  /** Whether the implementation deals in script's values, unconverted. */
  readonly customGetter: boolean;
  readonly customSetter: boolean;
  /** Whether a receiver of another interface is passed over, not refused. */
  readonly lenientThis: boolean;
  /** `object` keeps the first object that the getter gives. `value` keeps any value, until it is set or invalidated. */
  readonly cache?: "object" | "value";
  /** The only values that the attribute takes and gives. */
  readonly knownValues?: readonly (boolean | number | bigint | string)[];
  /** Whether an ancestor has an attribute of this name with another type, so that one property cannot serve both. */
  readonly redeclared: boolean;
  /** Absent also for reflected elements and token lists, which are the implementation's own. */
  readonly reflection?: Reflection;
}

export interface OverloadMeaning extends MemberMeaning {
  /** Whether the implementation deals in script's values, unconverted. */
  readonly custom: boolean;
  /** Whether the implementation also gets script's own arguments, after the realm. */
  readonly takesArguments: boolean;
  /** Whether calling an instance invokes the operation too, or is the only way to. */
  readonly caller?: "also" | "only";
}

/** A `toJSON` that the bindings supply: the standard's default one, or one of an older draft's serializer patterns. */
export type Serializer =
  | { readonly kind: "default" }
  | { readonly kind: "map" | "list" | "value"; readonly attributes: readonly string[] };

export interface OverloadSetMeaning {
  /** The `length` of the function that script sees, which `[Length]` may set. */
  readonly length: number;
  readonly serializer?: Serializer;
  /** Whether an ancestor has a regular operation of this name too, so that one method may not serve both. */
  readonly redeclared?: boolean;
}

export interface ArgumentMeaning {
  /** What an optional argument is when it is left out: `null`, or `undefined` converted to its type. */
  readonly missing?: "null" | "undefined";
}

export interface CallbackMeaning {
  /** Whether an attribute of this type takes any object, and makes anything else `null`. */
  readonly takesAnyObject: boolean;
}

export interface CallbackInterfaceMeaning {
  /** Whether a function is itself the operation. If not, it is an object like any other. */
  readonly callsFunctions: boolean;
}

export interface NamespaceMeaning {
  readonly enumerable: boolean;
  /** The namespace that has this one, in the global's place. */
  readonly namespace?: string;
}

export type PrototypeStep = "get" | "put" | "define";

export type CustomStep = "get" | "put" | "delete" | "enumerate";

export interface InterfaceMeaning {
  readonly hasInterfaceObject: boolean;
  /** The namespace that has the interface object, in the global's place. */
  readonly namespace?: string;
  /** Further names of the interface object, on a `Window`. */
  readonly windowAliases: readonly string[];
  /** Whether its constructor is that of HTML's elements. */
  readonly isElement: boolean;
  readonly namesOverrideBuiltIns: boolean;
  readonly namesAreEnumerable: boolean;
  /** The internal methods of an instance that the implementation takes over. */
  readonly customSteps: readonly CustomStep[];
  /** Whether the implementation may take over the defining of an instance's properties. */
  readonly customDefine: boolean;
  /** The internal methods of the prototype that the implementation's class may take over. */
  readonly prototypeSteps: readonly PrototypeStep[];
  /** Whether the prototype inherits from `Array.prototype`. */
  readonly inheritsArray: boolean;
  /** Whether the prototype has its own copies of the members that it inherits. */
  readonly copiesInherited: boolean;
  /** Whether the implementation's class may convert a value that is no instance. */
  readonly customUnwrap: boolean;
  /** Whether the implementation may choose its wrapper. */
  readonly customWrap: boolean;
  /** Whether the implementation's constants are compared with the IDL's. */
  readonly checksConstants: boolean;
}
