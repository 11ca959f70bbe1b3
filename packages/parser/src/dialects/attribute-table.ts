// The extended attributes to which a dialect gives a meaning. The lowering and docs/dialects.md both read this table.
import { words } from "./words.js";

export interface DialectAttribute {
  /** The lowering knows them all by the first name, or by `becomes`. */
  readonly names: readonly string[];
  /** A standard or own attribute that means the same. */
  readonly becomes?: string;
  /** One line of Markdown. */
  readonly meaning: string;
  /** Whether the bindings do what it asks for even without it. */
  readonly isImplied?: boolean;
}

const row = (names: string, meaning: string): DialectAttribute => ({ names: words(names), meaning });
const implied = (names: string, fact: string): DialectAttribute => ({
  ...row(names, `Always so: ${fact}.`),
  isImplied: true,
});
const same = (names: string, becomes: string): DialectAttribute => ({
  names: words(names),
  becomes,
  meaning: `\`[${becomes}]\`.`,
});

export const dialectAttributes: readonly DialectAttribute[] = [
  row("Constructor CanBeConstructed", "A `constructor`, once for each time that it is written."),
  row(
    "CustomConstructor JSCustomConstructor V8CustomConstructor CustomConstructFunction JSBuiltinConstructor",
    "A `[Custom] constructor`.",
  ),
  row("ConstructorParameters", "`[Length]` on the constructors."),
  row("ConstructorCallWith", "`[CallWith]` on the constructors, as is `[CallWith]` on the interface."),
  row("ConstructorConditional", "`[Conditional]` on the constructors."),
  row("ConstructorTemplate", "`Event`: `constructor(type, init)` and its dictionary. `TypedArray`: a `[Custom]` one."),
  row(
    "InitializedByEventConstructor InitializedByConstructor",
    "A member of that dictionary, in derived interfaces too.",
  ),
  same("NamedConstructor", "LegacyFactoryFunction"),
  same("NoInterfaceObject OmitConstructor", "LegacyNoInterfaceObject"),
  row("InterfaceName", "`[LegacyWindowAlias]`: the interface keeps its IDL name, and has this one too."),
  row("NamespaceObject", "On a module: a `[NamespaceObject]` namespace, and `[LegacyNamespace]` on its interfaces."),
  {
    ...same("ArrayClass LegacyArrayClass", "ArrayClass"),
    meaning: "`[ArrayClass]`, on an interface that has no parent.",
  },
  row(
    "Callback",
    "A callback interface, which may be `PropertyOnly`; a callback with `FunctionOnly`; a dictionary if it has only attributes.",
  ),
  row(
    "Supplemental",
    "A partial interface or exception. `[Supplemental=X] interface Y` is `[ImplementedAs=Y] partial interface X`.",
  ),
  row("ImplementedBy", "On a partial interface, `[ImplementedAs]`."),
  row("ImplementedOn", "`[ImplementedOn=A] interface B` is `A implements B`."),
  row("PrototypeRoot", "A warning where only a later parent leads to it: the first is always the prototype's parent."),
  row("JSImplementation", "Emscripten's names the parent. Gecko's names a component, and has no effect."),
  row("EventTarget", "Instances convert where the type `EventTarget` is asked for."),
  row("PrimaryGlobal", "`[Global]`, and where interfaces without `[Exposed]` are exposed."),
  row("ExtendsDOMGlobalObject NamedPropertiesObject", "`[Global]`, on an interface that has no derived one."),
  row("IsWorkerContext", "That global is also named `Worker`."),
  row("GlobalContext", "`[Exposed]`."),
  same(
    "V8EnabledAtRuntime EnabledBySetting EnabledByDeprecatedGlobalSetting V8EnabledPerContext EnabledPerContext RuntimeEnabled",
    "EnabledAtRuntime",
  ),
  row(
    "Optional",
    "`optional`, for the later arguments too; `DefaultIsUndefined` and `DefaultIsNullString` add `[Missing]`.",
  ),
  row("Default", "On an argument, `Undefined` or `NullString`: `optional` with `[Missing]`."),
  row("Variadic", "`...` on the last argument."),
  row("TreatNullAs Null ConvertNullToNullString", "`EmptyString` is `[LegacyNullToEmptyString]`; `NullString` stays."),
  row(
    "TreatUndefinedAs Undefined",
    "Stays; `Null` is `NullString`, and `Missing` is today's rule for optional arguments.",
  ),
  row("ConvertUndefinedOrNullToNullString", "`[TreatNullAs=NullString, TreatUndefinedAs=NullString]`."),
  same("ConvertNullStringTo", "TreatReturnedNullStringAs"),
  {
    ...same("TreatNonObjectAsNull TreatNonCallableAsNull", "LegacyTreatNonObjectAsNull"),
    meaning: "`[LegacyTreatNonObjectAsNull]`. An attribute of type `F?` gets a callback `LenientF` that has it.",
  },
  row("Reflect", "Stays; an underscore in the content attribute's name is a hyphen."),
  row(
    "CallWith SetterCallWith GetterCallWith",
    "`ScriptArguments` is `Arguments`; a context, state, window or document is `Realm`.",
  ),
  row("Custom JSCustom V8Custom", "`[Custom]`; `Custom=Getter` and Blink's other values are the forms below."),
  same("JSCustomGetter V8CustomGetter", "CustomGetter"),
  same("JSCustomSetter V8CustomSetter", "CustomSetter"),
  same("CustomEnumerateProperty CustomGetOwnPropertyNames CustomGetPropertyNames", "CustomEnumerate"),
  row("CustomDeleteProperty", "`[CustomDelete]`; with a named getter, also a deleter, `$deleteName(name)`."),
  same("CustomGetOwnPropertySlot JSCustomGetOwnPropertySlotAndDescriptor DelegatingGetOwnPropertySlot", "CustomGet"),
  same("CustomPutFunction DelegatingPutFunction", "CustomPut"),
  same("CustomDefineOwnProperty JSCustomDefineOwnProperty", "CustomDefine"),
  row("JSCustomNamedGetterOnPrototype", "`[CustomPrototype=(Get, Put)]`."),
  row("JSCustomDefineOwnPropertyOnPrototype", "`[CustomPrototype=Define]`."),
  same("JSCustomToNativeObject", "CustomUnwrap"),
  same("CustomToJSObject JSCustomToJSObject V8CustomToJSObject CustomToJS", "CustomWrap"),
  row("CustomCall CustomGetCallData", "Calling an instance runs `legacyCall` with script's arguments."),
  row("IndexedGetter HasIndexGetter", "`o[i]` is `item(i)`."),
  row("NamedGetter HasNameGetter", "`o.name` is `namedItem(name)`."),
  row(
    "CustomIndexedGetter JSCustomIndexedGetter V8CustomIndexedGetter NumericIndexedGetter HasNumericIndexGetter",
    "`o[i]` is `$getIndex(i)`, unconverted.",
  ),
  row(
    "CustomIndexedSetter JSCustomIndexedSetter V8CustomIndexedSetter HasCustomIndexSetter",
    "`o[i] = v` is `$setIndex(i, v)`, unconverted.",
  ),
  row(
    "CustomNamedGetter JSCustomNamedGetter V8CustomNamedGetter HasOverridingNameGetter",
    "`o.name` is `$getName(name)`, unconverted, ahead of the prototype's properties.",
  ),
  row(
    "CustomNamedSetter JSCustomNamedSetter V8CustomNamedSetter",
    "`o.name = v` is `$setName(name, v)`, unconverted; without a named getter, `[CustomPut]`.",
  ),
  row("IndexGetter", "An indexed `getter`: the operation that it is on or names, else `$getIndex`."),
  row("NameGetter", "A named `getter` likewise, or `$getName`. `=OverrideBuiltins` adds `[LegacyOverrideBuiltIns]`."),
  row("IndexSetter IndexCreator", "An indexed `setter` likewise, or `$setIndex`."),
  row("NameSetter NameCreator", "A named `setter` likewise, or `$setName`."),
  row("NameDeleter", "A named `deleter` likewise, or `$deleteName`."),
  row("IndexDeleter", "An indexed `deleter`, which has no equivalent."),
  row("Callable", "A `legacycaller` likewise, or `legacyCall`."),
  row("Stringifies", "A `stringifier`, through the attribute that it names."),
  row("Replaceable", "Stays, and makes the attribute `readonly`. On a WebKit global it adds `[Deletable]`."),
  row(
    "V8OnProto OnProto",
    "`[Deletable]` on a `[Replaceable]` attribute. Any other stays on the prototype, even with `[Deletable]`.",
  ),
  row(
    "V8ReadOnly ReadOnly",
    "`readonly` on an attribute; `[LegacyUnforgeable]`, which cannot be written, on an operation.",
  ),
  same("Unforgeable V8Unforgeable V8DisallowShadowing", "LegacyUnforgeable"),
  same("DontEnum NonEnumerable", "NotEnumerable"),
  same("OverrideBuiltins", "LegacyOverrideBuiltIns"),
  same("LenientThis", "LegacyLenientThis"),
  same("LenientSetter", "LegacyLenientSetter"),
  same("Unscopeable", "Unscopable"),
  row(
    "CheckSecurity CheckDomainSecurity",
    "`[CheckSecurity]`, on the partials too; `=ReturnValue` is `[CheckSecurityForNode]`.",
  ),
  row(
    "CheckAccessToFrame CheckFrameSecurity",
    "`[CheckSecurityForNode]` on a member that gives an object, else `[CheckSecurity]`.",
  ),
  same("CheckAccessToNode CheckNodeSecurity SVGCheckSecurityDocument", "CheckSecurityForNode"),
  same("DoNotCheckDomainSecurity DoNotCheckAccessToFrame CrossOriginCallable", "DoNotCheckSecurity"),
  same(
    "DoNotCheckDomainSecurityOnGet DoNotCheckDomainSecurityOnGetter DoNotCheckAccessToFrameOnGetter CrossOriginReadable",
    "DoNotCheckSecurityOnGetter",
  ),
  same(
    "DoNotCheckDomainSecurityOnSet DoNotCheckDomainSecurityOnSetter DoNotCheckAccessToFrameOnSetter CrossOriginWritable",
    "DoNotCheckSecurityOnSetter",
  ),
  row("CrossOrigin", "`[DoNotCheckSecurity]`, or its form for the getter or the setter."),
  row(
    "DoNotCheckConstants DontCheckEnums",
    "Without it, a WebKit interface that has constants gets `[CheckConstants]`.",
  ),
  implied("StrictTypeChecking TypeChecking", "arguments are checked"),
  implied("ImplicitThis", "a call without a receiver is a call on the global object"),
  implied("Frozen", "an attribute's array is frozen"),
  implied("SaveSameObject", "a `[SameObject]` attribute keeps its first object"),
  implied("ActiveDOMObject ActiveScriptWrappable", "a wrapper lives as long as its implementation is reachable"),
  implied(
    "ConstructorRaisesException RaisesException GetterRaisesException SetterRaisesException",
    "any member may throw",
  ),
];

/** Web IDL's and HTML's: they pass through for the model to check. */
export const standardAttributes: readonly string[] = words(`AllowResizable AllowShared CEReactions Clamp
  CrossOriginIsolated Default EnforceRange Exposed Global HTMLConstructor LegacyFactoryFunction LegacyLenientSetter
  LegacyLenientThis LegacyNamespace LegacyNoInterfaceObject LegacyNullToEmptyString LegacyOverrideBuiltIns
  LegacyTreatNonObjectAsNull LegacyUnenumerableNamedProperties LegacyUnforgeable LegacyWindowAlias NewObject PutForwards
  Reflect ReflectDefault ReflectNonNegative ReflectPositive ReflectPositiveWithFallback ReflectRange ReflectSetter ReflectURL
  Replaceable SameObject SecureContext Serializable Transferable Unscopable`);
