/**
 * Where an extended attribute stands. `partial` is a partial interface, mixin or namespace; `field` is a dictionary's
 * member; `collection` is an iterable, maplike or setlike declaration.
 */
export type AttributePlace =
  | "interface"
  | "mixin"
  | "namespace"
  | "callback-interface"
  | "partial"
  | "dictionary"
  | "enum"
  | "callback"
  | "typedef"
  | "includes"
  | "constant"
  | "attribute"
  | "operation"
  | "constructor"
  | "collection"
  | "field"
  | "argument"
  | "type";

/** `[A]`, `[A=b]`, `[A=(b, c)]`, `[A="b"]` and `[A=1]`. */
export type AttributeForm = "none" | "identifier" | "identifier-list" | "string" | "integer";

export interface OwnAttribute {
  readonly name: string;
  readonly places: readonly AttributePlace[];
  readonly forms: readonly AttributeForm[];
  /** The only identifiers that it takes, where there is such a limit. */
  readonly values?: readonly string[];
  /** One line of Markdown. */
  readonly meaning: string;
}

const MEMBERS = ["constant", "attribute", "operation", "constructor", "collection"] as const;
const CONTAINERS = ["interface", "mixin", "namespace", "callback-interface", "partial"] as const;
const ANYWHERE = [...CONTAINERS, "dictionary", "enum", "callback", "typedef", "includes", ...MEMBERS, "field"] as const;
const TYPES = ["type", "argument", "attribute", "field"] as const;

function flag(name: string, places: readonly AttributePlace[], meaning: string): OwnAttribute {
  return { name, places, forms: ["none"], meaning };
}

/** The extended attributes that webidlc adds to the standard's. They are valid in every dialect. */
export const ownAttributes: readonly OwnAttribute[] = [
  {
    name: "Conditional",
    places: ANYWHERE,
    forms: ["identifier", "string"],
    meaning: 'Compiled only with `--define ENABLE_A`; `"A&B"` needs both flags and `"A|B"` either.',
  },
  {
    name: "If",
    places: ANYWHERE,
    forms: ["string"],
    meaning: "Compiled only where the preprocessor expression holds for the `--define` flags.",
  },
  {
    name: "EnabledAtRuntime",
    places: [...CONTAINERS, ...MEMBERS],
    forms: ["none", "identifier", "identifier-list"],
    meaning: "Present only in realms whose `install` lists every named feature; the default is the construct's name.",
  },
  {
    name: "ImplementedAs",
    places: ["attribute", "operation", "partial"],
    forms: ["identifier"],
    meaning: "The implementation's name for a member; on a partial interface, the class of its supplement.",
  },
  {
    name: "CallWith",
    places: ["attribute", "operation", "constructor"],
    forms: ["identifier", "identifier-list"],
    values: ["Realm", "Arguments"],
    meaning: "Passes the realm, then script's raw arguments, first; an attribute uses `$get$name` and `$set$name`.",
  },
  flag("CachedAttribute", ["attribute"], "Converted once, until its setter or `realm.invalidate(impl, name)` runs."),
  flag(
    "Custom",
    ["attribute", "operation", "constructor"],
    "The implementation gets script's values unconverted and uncounted, and its result is treated as `any`.",
  ),
  flag("CustomGetter", ["attribute"], "The value that the implementation gives is treated as `any`."),
  flag("CustomSetter", ["attribute"], "The implementation gets script's value unconverted."),
  flag("CustomEnumerate", ["interface"], "`$ownKeys()` lists an instance's keys."),
  flag("CustomDelete", ["interface"], "`$delete(key)` answers `true` or `false`, or `undefined` for the usual steps."),
  flag("CustomGet", ["interface"], "`$get(key)` gives a property's value, or `undefined` for the usual steps."),
  flag("CustomPut", ["interface"], "`$put(key, value)` sees each assignment, and answers `true` if it took the value."),
  flag(
    "CustomDefine",
    ["interface"],
    "`$define(key, descriptor)` answers `true` or `false`, or `undefined` for the usual steps.",
  ),
  {
    name: "CustomPrototype",
    places: ["interface"],
    forms: ["identifier", "identifier-list"],
    values: ["Get", "Put", "Define"],
    meaning:
      "The class's static `$prototypeGet`, `$prototypePut` or `$prototypeDefine` takes that step on the prototype.",
  },
  flag(
    "CustomUnwrap",
    ["interface"],
    "The class's static `$unwrap(value, realm)` may give an implementation for a value that is no instance.",
  ),
  flag("CustomWrap", ["interface"], "`$wrap(realm)` gives the object that script gets, or `undefined` for a wrapper."),
  flag(
    "CheckSecurity",
    ["interface", "mixin", "partial", "attribute", "operation"],
    "The `checkAccess` hook of `install` decides each use; a refusal, or no hook, throws a `SecurityError`.",
  ),
  flag("DoNotCheckSecurity", ["attribute", "operation"], "Exempts a member from `[CheckSecurity]`."),
  flag("DoNotCheckSecurityOnGetter", ["attribute"], "Exempts reading from `[CheckSecurity]`."),
  flag("DoNotCheckSecurityOnSetter", ["attribute"], "Exempts writing from `[CheckSecurity]`."),
  flag(
    "CheckSecurityForNode",
    ["attribute", "operation"],
    "The `checkAccess` hook decides on the result; a refused one reads as `undefined`.",
  ),
  flag("CheckConstants", ["interface"], "`install` throws if the class has a static that contradicts a constant."),
  {
    name: "KnownValues",
    places: ["attribute"],
    forms: ["identifier", "identifier-list"],
    meaning: "A value other than these constants reads as 0; setting 0 or an unlisted value throws a `TypeError`.",
  },
  {
    name: "TreatNullAs",
    places: TYPES,
    forms: ["identifier"],
    values: ["NullString"],
    meaning: "For a string type: `null` reaches the implementation as `null`.",
  },
  {
    name: "TreatUndefinedAs",
    places: TYPES,
    forms: ["identifier"],
    values: ["NullString", "EmptyString"],
    meaning: 'For a string type: `undefined` reaches the implementation as `null`, or as `""`.',
  },
  {
    name: "TreatReturnedNullStringAs",
    places: ["interface", "mixin", "partial", "attribute", "operation"],
    forms: ["identifier"],
    values: ["Null", "Undefined", "False", "EmptyString"],
    meaning: "What script gets where the implementation gives `null` for a string; on a definition, the default.",
  },
  {
    name: "Missing",
    places: ["argument"],
    forms: ["identifier"],
    values: ["Undefined", "Null"],
    meaning: "A missing optional argument is converted as `undefined` would be, or arrives as `null`.",
  },
  { name: "Length", places: ["constructor"], forms: ["integer"], meaning: "The `length` of the interface object." },
  flag("NotEnumerable", ["constant", "attribute", "operation"], "The property is not enumerable."),
  flag(
    "Deletable",
    ["attribute"],
    "An own, configurable property of each instance. With `[Replaceable]`, on the prototype, even a global's.",
  ),
  flag(
    "ArrayClass",
    ["interface"],
    "The prototype of an interface that has no parent inherits from `Array.prototype`.",
  ),
  flag("CopyInheritedPrototype", ["interface"], "The prototype has its own copies of the members that it inherits."),
  flag("PropertyOnly", ["callback-interface"], "The operation is read from the object even where that is a function."),
  {
    name: "NamespaceObject",
    places: ["namespace"],
    forms: ["none", "identifier"],
    meaning: "The namespace is an enumerable property of the global, or of the namespace that it names.",
  },
  flag("URL", ["attribute"], "With `[Reflect]`: reads through `getURLAttribute(name)`."),
  {
    name: "LegacyCaller",
    places: ["operation"],
    forms: ["none", "identifier"],
    values: ["Only"],
    meaning: "Calling an instance runs the operation; with `Only`, script sees no method of that name.",
  },
  flag("AllowAny", ["argument"], "Its overload takes whatever value no other overload takes."),
  flag("LegacyDate", TYPES, "For `object`: only a `Date` converts, and each side gets a copy."),
  {
    name: "ToJSONMap",
    places: ["operation"],
    forms: ["identifier", "identifier-list"],
    meaning: "The bindings supply `toJSON`: an object with these attributes.",
  },
  {
    name: "ToJSONList",
    places: ["operation"],
    forms: ["identifier", "identifier-list"],
    meaning: "The bindings supply `toJSON`: an array of these attributes' values.",
  },
  {
    name: "ToJSONValue",
    places: ["operation"],
    forms: ["identifier"],
    meaning: "The bindings supply `toJSON`: this attribute's value.",
  },
];
