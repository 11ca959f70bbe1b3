import { ownAttributes } from "@webidlc/parser";

/** Where an extended attribute stands. `attribute` and `operation` are regular ones, of an interface or a mixin. */
export const PLACES = {
  interface: "an interface",
  "partial interface": "a partial interface",
  mixin: "an interface mixin",
  "partial mixin": "a partial interface mixin",
  namespace: "a namespace",
  "partial namespace": "a partial namespace",
  "callback-interface": "a callback interface",
  dictionary: "a dictionary",
  "partial dictionary": "a partial dictionary",
  enum: "an enumeration",
  callback: "a callback function",
  typedef: "a typedef",
  includes: "an `includes` statement",
  constant: "a constant",
  attribute: "a regular attribute",
  "static attribute": "a static attribute",
  "namespace attribute": "a namespace's attribute",
  operation: "a regular operation",
  "static operation": "a static operation",
  "namespace operation": "a namespace's operation",
  "callback operation": "a callback interface's operation",
  "special operation": "a special operation without a name",
  constructor: "a constructor",
  collection: "an iterable, maplike or setlike declaration",
  field: "a dictionary member",
  argument: "an argument",
  type: "a type",
};

export type Place = keyof typeof PLACES;

/** The forms of an extended attribute, each with what follows the name in an example. */
export const FORMS = {
  none: "",
  identifier: "=Name",
  "identifier-list": "=(A, B)",
  wildcard: "=*",
  string: '="text"',
  integer: "=1",
  decimal: "=1.5",
  "integer-pair": "=(1, 9)",
  "named-arguments": "=Name(arguments)",
};

export type Form = keyof typeof FORMS;

export interface KnownAttribute {
  readonly places: readonly Place[];
  readonly forms: readonly Form[];
  readonly values?: readonly string[];
}

const PARTIALS = ["partial interface", "partial mixin", "partial namespace"] as const;
const ATTRIBUTES = ["attribute", "static attribute", "namespace attribute"] as const;
const OPERATIONS = ["operation", "static operation", "namespace operation"] as const;
const INTERFACES = ["interface", "partial interface"] as const;
const EXPOSABLE: readonly Place[] = [
  "interface",
  "mixin",
  "namespace",
  "callback-interface",
  ...PARTIALS,
  "constant",
  ...ATTRIBUTES,
  ...OPERATIONS,
  "special operation",
  "constructor",
  "collection",
];
const TYPES: readonly Place[] = ["type", "argument", "field", ...ATTRIBUTES, "typedef"];
const NAMES: readonly Form[] = ["identifier", "identifier-list"];

const on = (places: readonly Place[], forms: readonly Form[] = ["none"]): KnownAttribute => ({ places, forms });

const STANDARD = {
  AllowResizable: on(TYPES),
  AllowShared: on(TYPES),
  Clamp: on(TYPES),
  CrossOriginIsolated: on(EXPOSABLE),
  Default: on(["operation"]),
  EnforceRange: on(TYPES),
  Exposed: on(EXPOSABLE, [...NAMES, "wildcard"]),
  Global: on(INTERFACES, NAMES),
  NewObject: on([...OPERATIONS, "callback operation"]),
  PutForwards: on(["attribute"], ["identifier"]),
  Replaceable: on(["attribute"]),
  SameObject: on(ATTRIBUTES),
  SecureContext: on(EXPOSABLE),
  Unscopable: on(["attribute", "operation", "namespace operation"]),
  LegacyFactoryFunction: on(INTERFACES, ["named-arguments"]),
  LegacyLenientSetter: on(["attribute"]),
  LegacyLenientThis: on(["attribute"]),
  LegacyNamespace: on(["interface"], ["identifier"]),
  LegacyNoInterfaceObject: on(["interface"]),
  LegacyNullToEmptyString: on(TYPES),
  LegacyOverrideBuiltIns: on(INTERFACES),
  LegacyTreatNonObjectAsNull: on(["callback"]),
  LegacyUnenumerableNamedProperties: on(INTERFACES),
  LegacyUnforgeable: on([
    "attribute",
    "operation",
    "special operation",
    "namespace operation",
    ...INTERFACES,
    "mixin",
    "partial mixin",
  ]),
  LegacyWindowAlias: on(["interface"], NAMES),
};

const REFLECTING = on(["attribute"], ["none", "string", "identifier"]);

/** From HTML, but for the last, which is WebGL's. */
const PLATFORM = {
  CEReactions: on(["attribute", "operation", "special operation", "static operation"]),
  HTMLConstructor: on(["constructor", "interface"]),
  Reflect: REFLECTING,
  ReflectSetter: REFLECTING,
  ReflectURL: REFLECTING,
  ReflectNonNegative: REFLECTING,
  ReflectPositive: REFLECTING,
  ReflectPositiveWithFallback: REFLECTING,
  ReflectDefault: on(["attribute"], ["integer", "decimal"]),
  ReflectRange: on(["attribute"], ["integer-pair"]),
  Serializable: on(INTERFACES),
  Transferable: on(INTERFACES),
  WebGLHandlesContextLoss: on(["operation"]),
};

/** The parser's table of our own extended attributes names places more broadly. */
const BROAD_PLACES: Readonly<Record<string, readonly Place[]>> = {
  partial: PARTIALS,
  dictionary: ["dictionary", "partial dictionary"],
  attribute: ATTRIBUTES,
  operation: [...OPERATIONS, "special operation", "callback operation"],
};

export const KNOWN_ATTRIBUTES: ReadonlyMap<string, KnownAttribute> = new Map([
  ...Object.entries({ ...STANDARD, ...PLATFORM }),
  ...ownAttributes.map(({ name, places, forms, values }): [string, KnownAttribute] => {
    const exactPlaces = places.flatMap((place) =>
      Object.hasOwn(BROAD_PLACES, place) ? BROAD_PLACES[place] : (place as Place),
    );
    return [name, { places: exactPlaces, forms, values }];
  }),
]);

/** Extended attributes of older drafts that mean exactly the same under their new names. */
export const RENAMED: ReadonlyMap<string, string> = new Map([
  ["NamedConstructor", "LegacyFactoryFunction"],
  ["NoInterfaceObject", "LegacyNoInterfaceObject"],
  ["OverrideBuiltins", "LegacyOverrideBuiltIns"],
  ["LenientSetter", "LegacyLenientSetter"],
  ["LenientThis", "LegacyLenientThis"],
  ["TreatNonObjectAsNull", "LegacyTreatNonObjectAsNull"],
  ["Unforgeable", "LegacyUnforgeable"],
]);

/** Others that changed behaviour, with what is written today. */
export const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ["Constructor", "`constructor(…);` among the members"],
  ["TreatNonCallableAsNull", "`[LegacyTreatNonObjectAsNull]`"],
  ["PrimaryGlobal", "`[Global]`"],
  ["Supplemental", "`partial interface`"],
  ["Callback", "`callback interface`"],
]);
