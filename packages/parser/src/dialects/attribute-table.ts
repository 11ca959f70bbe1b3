// Every extended attribute that a dialect knows. The lowering and docs/dialects.md both read this table.

export interface DialectAttribute {
  /** The lowering knows them all by the first name, or by `becomes`. */
  readonly names: readonly string[];
  /** A standard or own attribute that means the same. */
  readonly becomes?: string;
  /** One line of Markdown. */
  readonly meaning: string;
}

const words = (text: string): string[] => text.trim().split(/\s+/);
const row = (names: string, meaning: string): DialectAttribute => ({ names: words(names), meaning });
const same = (names: string, becomes: string): DialectAttribute => ({
  names: words(names),
  becomes,
  meaning: `\`[${becomes}]\`.`,
});

export const dialectAttributes: readonly DialectAttribute[] = [
  row("Constructor CanBeConstructed", "A `constructor`, once for each time that it is written."),
  row("CustomConstructor JSCustomConstructor V8CustomConstructor CustomConstructFunction", "A `[Custom] constructor`."),
  row("ConstructorParameters", "`[Length]` on the constructors."),
  row("ConstructorCallWith", "`[CallWith]` on the constructors, as is `[CallWith]` on the interface."),
  row("ConstructorConditional", "`[Conditional]` on the constructors."),
  row("ConstructorTemplate", "`Event`: `constructor(type, init)` and its dictionary. `TypedArray`: a `[Custom]` one."),
  row("InitializedByEventConstructor InitializedByConstructor", "A member of that dictionary, in heirs too."),
  same("NamedConstructor", "LegacyFactoryFunction"),
  same("NoInterfaceObject OmitConstructor", "LegacyNoInterfaceObject"),
  row("InterfaceName", "`[LegacyWindowAlias]`: the interface keeps its IDL name, and has this one too."),
  row("NamespaceObject", "On a module: a namespace, and `[LegacyNamespace]` on its interfaces."),
  row("Callback", "A callback interface; a callback with `FunctionOnly`; a dictionary if it has only attributes."),
  row(
    "Supplemental",
    "A partial interface. `[Supplemental=X] interface Y` is `[ImplementedAs=Y] partial interface X`.",
  ),
  row("ImplementedBy", "On a partial interface, `[ImplementedAs]`."),
  row("EventTarget", "Instances convert where the type `EventTarget` is asked for."),
  row("PrimaryGlobal", "`[Global]`, and where interfaces without `[Exposed]` are exposed."),
  row("ExtendsDOMGlobalObject NamedPropertiesObject", "`[Global]`, on an interface that has no heir."),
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
  same("TreatNonObjectAsNull TreatNonCallableAsNull", "LegacyTreatNonObjectAsNull"),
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
  row("IndexGetter NameGetter", "On an operation, `getter`."),
  row("IndexSetter NameSetter IndexCreator NameCreator", "On an operation, `setter`."),
  row("NameDeleter IndexDeleter", "On an operation, `deleter`."),
  row("Callable", "On an operation, `legacycaller`."),
  row("Stringifies", "A `stringifier`, through the attribute that it names."),
  row("Replaceable", "Stays, and makes the attribute `readonly`. On a WebKit global it adds `[Deletable]`."),
  row("V8OnProto OnProto", "`[Deletable]` on a `[Replaceable]` attribute; other members are on the prototype already."),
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
  same("DoNotCheckDomainSecurity", "DoNotCheckSecurity"),
  same("DoNotCheckDomainSecurityOnGet DoNotCheckDomainSecurityOnGetter", "DoNotCheckSecurityOnGetter"),
  same("DoNotCheckDomainSecurityOnSet DoNotCheckDomainSecurityOnSetter", "DoNotCheckSecurityOnSetter"),
  row("CrossOrigin", "`[DoNotCheckSecurity]`, or its form for the getter or the setter."),
  row(
    "DoNotCheckConstants DontCheckEnums",
    "Without it, a WebKit interface that has constants gets `[CheckConstants]`.",
  ),
  row(
    "ActiveDOMObject ActiveScriptWrappable",
    "Always so: a wrapper lives as long as its implementation is reachable.",
  ),
  row(
    "ConstructorRaisesException RaisesException GetterRaisesException SetterRaisesException",
    "Always so: any member may throw.",
  ),
];

/** They tell an engine how to write C++, or what to hide from unprivileged script. Here they have no effect. */
export const engineAttributes: Readonly<Record<string, readonly string[]>> = {
  "Older drafts": words("Prefix PrototypeRoot ImplicitThis ExceptionConsts"),
  WebKit: words(`AtomString CPPCustom CPPPureInterface CallTracer CallbackNeedsOperatorEqual CallbackThisObject
    ConditionalForWorker ConstantsEnum ConstantsScope ContextAllowsMediaDevices CustomDefineOwnProperty CustomGetPrototype
    CustomHeapSnapshot CustomIsReachable CustomMarkFunction CustomPreventExtensions CustomProxyToJSObject
    CustomPushEventHandlerScope CustomReturn DOMJIT DisabledByQuirk DoNotCheckSignature EnabledByQuirk
    EnabledConditionallyReadWriteBySetting EnabledForContext EnabledForWorld Exception ExportMacro ExportToWrappedFunction
    ForwardDeclareInHeader GenerateAddOpaqueRoot GenerateConstructor GenerateForEachEventHandlerContentAttribute
    GenerateForEachWindowEventHandlerContentAttribute GenerateIsReachable GenerateNativeConverter GenerateToJS Immutable
    ImplementationLacksVTable ImplementationNamespace IsImmutablePrototypeExoticObject
    IsImmutablePrototypeExoticObjectOnPrototype IsIndex IsWeakCallback JSBuiltin JSBuiltinConstructor
    JSCustomDefineOwnProperty JSCustomDefineOwnPropertyOnPrototype JSCustomFinalize JSCustomHeader JSCustomIsReachable
    JSCustomMarkFunction JSCustomNamedGetterOnPrototype JSCustomPushEventHandlerScope JSCustomToNativeObject
    JSGenerateIsReachable JSGenerateToJSObject JSGenerateToNativeObject JSInlineGetOwnPropertySlot JSLegacyParent
    JSNoStaticTables JSWindowEventListener LegacyFactoryFunctionCallWith LegacyFactoryFunctionEnabledBySetting
    MayThrowException GetterMayThrowException SetterMayThrowException ConstructorMayThrowException
    NewImpurePropertyFiresWatchpoints NoStaticTables ObjCCustomImplementation ObjCExplicitAtomicString
    ObjCImplementedAsUnsignedLong ObjCLegacyUnnamedParameters ObjCPolymorphic ObjCProtocol ObjCUseDefaultView OldStyleObjC
    OverrideIDLType PassContext Plugin PrivateIdentifier PromiseProxy PublicIdentifier ReplaceableConstructor
    ReportExternalMemoryCost ReportExtraMemoryCost RequiresExistingAtomString ResultField RethrowException ReturnNewObject
    ReturnValue ReturnsOwnPromise SkipCallbackInvokeCheck SkipVTableValidation StrictTypeChecking SuppressToJSObject
    TaggedWrapper TransferList TypedArray V8DependentLifetime V8DoNotCheckSignature V8GenerateIsReachable
    V8MeasureAs V8NoWrapperCache V8SkipVTableValidation V8WrapAsFunction WindowEventHandler`),
  Blink: words(`CachedAccessor ContextEnabled CustomElementCallbacks DependentLifetime DeprecateAs DoNotTestNewObject
    FeaturePolicy FlexibleArrayBufferView GarbageCollected HighEntropy ImmutablePrototype ImplementedInPrivateScript
    LegacyInterfaceTypeChecking LegacyTreatAsPartialInterface LogActivity LogAllWorlds Measure MeasureAs
    OriginTrialEnabled PerWorldBindings PermissiveDictionaryConversion PostMessage RuntimeCallStatsCounter SaveSameObject
    SetWrapperReferenceFrom SetWrapperReferenceTo TypeChecking WillBeGarbageCollected`),
  Gecko:
    words(`Affects AvailableIn BinaryName Cached CanOOM CheckAnyPermissions ChromeConstructor ChromeOnly ClassString
    Constant CrossOriginCallable CrossOriginReadable CrossOriginWritable DependsOn Deprecated ExceptionClass Frozen Func
    GenerateConversionToJS GenerateInit GetterCanOOM GetterNeedsSubjectPrincipal GetterThrows HeaderFile JSImplementation
    LegacyEventInit LenientFloat NavigatorProperty NeedResolve NeedsCallerType NeedsSubjectPrincipal NeedsWindowsUndef
    NonOrdinaryGetPrototypeOf Pref ProbablyShortLivingWrapper ProtoObjectHack Pure ReturnValueNeedsContainsHack
    RunConstructorInCallerCompartment SetterCanOOM SetterNeedsSubjectPrincipal SetterThrows StaticClassOverride
    StoreInSlot Throws UnsafeInPrerendering UseCounter WebGLHandlesContextLoss`),
  Emscripten: words("BindTo BoundsChecked Const NoDelete Operator Owned Ref Value"),
};

/** Script could see what they did, and today's IDL cannot say it. Each use is a warning. */
export const attributesWithoutEquivalent: readonly string[] = words(
  "Alias ArrayClass BindingAlias LegacyArrayClass MasqueradesAsUndefined ReflectEmpty ReflectInvalid ReflectMissing ReflectOnly",
);

/** Web IDL's and HTML's: they pass through for the model to check. */
export const standardAttributes: readonly string[] = words(`AllowResizable AllowShared CEReactions Clamp
  CrossOriginIsolated Default EnforceRange Exposed Global HTMLConstructor LegacyFactoryFunction LegacyLenientSetter
  LegacyLenientThis LegacyNamespace LegacyNoInterfaceObject LegacyNullToEmptyString LegacyOverrideBuiltIns
  LegacyTreatNonObjectAsNull LegacyUnenumerableNamedProperties LegacyUnforgeable LegacyWindowAlias NewObject PutForwards
  Reflect ReflectDefault ReflectNonNegative ReflectPositive ReflectPositiveWithFallback ReflectRange ReflectSetter ReflectURL
  Replaceable SameObject SecureContext Serializable Transferable Unscopable`);
