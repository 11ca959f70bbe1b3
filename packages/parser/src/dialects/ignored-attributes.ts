// The extended attributes that a dialect accepts and gives no effect. The lowering and docs/dialects.md read these tables.
import { words } from "./words.js";

/** They tell an engine how to write C++, or concern only its privileged script. A page's script could not see them. */
export const engineAttributes: Readonly<Record<string, readonly string[]>> = {
  "Older drafts": words("Prefix"),
  WebKit: words(`AtomString CPPCustom CPPPureInterface CallTracer CallbackNeedsOperatorEqual ConstantsEnum
    ConstantsScope CustomHeapSnapshot CustomIsReachable CustomMarkFunction CustomProxyToJSObject
    CustomPushEventHandlerScope DOMJIT DoNotCheckSignature ExportMacro ExportToWrappedFunction
    ForwardDeclareInHeader GenerateAddOpaqueRoot GenerateConstructor
    GenerateForEachEventHandlerContentAttribute GenerateForEachWindowEventHandlerContentAttribute
    GenerateIsReachable GenerateNativeConverter GenerateToJS Immutable ImplementationLacksVTable
    ImplementationNamespace IsWeakCallback JSBuiltin JSCustomFinalize JSCustomHeader JSCustomIsReachable
    JSCustomMarkFunction JSCustomPushEventHandlerScope JSGenerateIsReachable JSGenerateToJSObject
    JSGenerateToNativeObject JSInlineGetOwnPropertySlot JSLegacyParent JSNoStaticTables
    MayThrowException GetterMayThrowException SetterMayThrowException ConstructorMayThrowException
    NewImpurePropertyFiresWatchpoints NoStaticTables ObjCCustomImplementation ObjCExplicitAtomicString
    ObjCImplementedAsUnsignedLong ObjCLegacyUnnamedParameters ObjCPolymorphic ObjCProtocol
    ObjCUseDefaultView OldStyleObjC OverrideIDLType PassContext PromiseProxy PublicIdentifier
    ReplaceableConstructor ReportExternalMemoryCost ReportExtraMemoryCost RequiresExistingAtomString
    RethrowException ReturnNewObject ReturnsOwnPromise SkipCallbackInvokeCheck SkipVTableValidation
    SuppressToJSObject TaggedWrapper TypedArray V8DependentLifeTime V8DependentLifetime
    V8DoNotCheckSignature V8GenerateIsReachable V8MeasureAs V8NoWrapperCache V8SkipVTableValidation
    V8WrapAsFunction`),
  Blink: words(`CachedAccessor DependentLifetime DeprecateAs DoNotTestNewObject FlexibleArrayBufferView
    GarbageCollected HighEntropy ImplementedInPrivateScript LegacyTreatAsPartialInterface LogActivity
    LogAllWorlds Measure MeasureAs PerWorldBindings RuntimeCallStatsCounter SetWrapperReferenceFrom
    SetWrapperReferenceTo WillBeGarbageCollected`),
  Gecko: words(`Affects BinaryName CanOOM ChromeConstructor Constant DependsOn Deprecated GenerateConversionToJS
    GenerateInit GetterCanOOM GetterNeedsSubjectPrincipal GetterThrows HeaderFile LegacyEventInit
    NeedsCallerType NeedsSubjectPrincipal NeedsWindowsUndef ProbablyShortLivingWrapper Pure
    ReturnValueNeedsContainsHack RunConstructorInCallerCompartment SetterCanOOM
    SetterNeedsSubjectPrincipal SetterThrows StaticClassOverride Throws UnsafeInPrerendering UseCounter
    WebGLHandlesContextLoss`),
  Emscripten: words("BindTo Const NoDelete Operator Owned Ref Value"),
};

export interface DroppedAttributes {
  readonly names: readonly string[];
  /** What happens without them, as the end of a sentence. */
  readonly instead: string;
}

const dropped = (names: string, instead: string): DroppedAttributes => ({ names: words(names), instead });

/** Script could see what they did, and today's IDL cannot say it. They are reported. */
export const attributesWithoutEquivalent: readonly DroppedAttributes[] = [
  dropped(
    `ChromeOnly Func Pref AvailableIn CheckAnyPermissions OriginTrialEnabled ContextEnabled FeaturePolicy
      DisabledByQuirk EnabledByQuirk EnabledForContext EnabledForWorld ConditionalForWorker
      ContextAllowsMediaDevices PrivateIdentifier LegacyFactoryFunctionEnabledBySetting`,
    "every script sees what it hid, unless you add [EnabledAtRuntime]",
  ),
  dropped("EnabledConditionallyReadWriteBySetting", "the attribute is always writable"),
  dropped("Alias BindingAlias NavigatorProperty", "the further property is not defined"),
  dropped("ClassString", "the class string is the definition's name"),
  dropped("Exception ExceptionClass", "instances are errors only if the interface inherits from DOMException"),
  dropped("MasqueradesAsUndefined", "instances are truthy objects"),
  dropped(
    `CustomGetPrototype CustomPreventExtensions NonOrdinaryGetPrototypeOf ImmutablePrototype
      IsImmutablePrototypeExoticObject IsImmutablePrototypeExoticObjectOnPrototype ProtoObjectHack`,
    "prototypes and extensibility follow today's standard",
  ),
  dropped("NeedResolve Plugin", "properties appear on demand only through a named getter or [CustomGet]"),
  dropped("IsIndex", "a negative index wraps around, and does not throw"),
  dropped("LenientFloat", "a number that is not finite throws, and does not skip the call"),
  dropped("LegacyInterfaceTypeChecking PermissiveDictionaryConversion", "a value of the wrong type throws"),
  dropped("Cached StoreInSlot", "the implementation is asked each time, unless you add [CachedAttribute]"),
  dropped("CallbackThisObject", "the implementation chooses the callback's this"),
  dropped("ReturnValue CustomReturn ResultField", "script gets what the implementation returns"),
  dropped("PostMessage TransferList", "the implementation clones and transfers the message"),
  dropped("WindowEventHandler JSWindowEventListener", "the implementation forwards the handler to the window"),
  dropped("CustomElementCallbacks", "custom element callbacks run only for [CEReactions]"),
  dropped("BoundsChecked", "an array is read and set whole, with no checked index"),
  dropped("LegacyFactoryFunctionCallWith", "the factory function gets only script's arguments"),
  dropped("ExceptionConsts", "a module's constants go only to the exception that they follow"),
  dropped(
    "ReflectOnly ReflectEmpty ReflectInvalid ReflectMissing",
    "with [ReflectOnly], the implementation does the reflecting",
  ),
];
