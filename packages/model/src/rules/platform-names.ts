import type { NamedDefinition } from "../scope.js";

/** What the platform's specifications take from each other, other than interfaces. No host has these at run time. */
const SHARED = {
  typedef: `AlgorithmIdentifier BlobPart BluetoothServiceUUID BodyInit CSSNumberish CanvasImageSource
    ConstrainBoolean ConstrainDOMString ConstrainDouble DOMHighResTimeStamp EpochTimeStamp EventHandler
    Float32List FormDataEntryValue GLbitfield GLboolean GLenum GLfloat GLint GLintptr GLsizei GLsizeiptr
    GLuint GPUTextureUsageFlags HTMLOrSVGImageElement HTMLOrSVGScriptElement HeadersInit ImageBitmapSource
    ImageDataArray Int32List MediaProvider MessageEventSource OffscreenRenderingContext
    OnBeforeUnloadEventHandler OnErrorEventHandler ReadableStreamController ReadableStreamReader
    RenderingContext RequestInfo SanitizerAttribute SanitizerElement SanitizerElementWithAttributes
    SanitizerPI TexImageSource TimerHandler TrustedType URLPatternCompatible UUID VibratePattern
    XMLHttpRequestBodyInit XRWebGLRenderingContext`,
  dictionary: `AddressErrors AuthenticationExtensionsClientInputs ComputedEffectTiming EffectTiming
    GPUTextureViewDescriptor ImageResource MediaTrackConstraintSet MediaTrackConstraints
    PaymentCurrencyAmount PaymentDetailsModifier PaymentMethodData PaymentShippingOption Point2D
    PublicKeyCredentialParameters RTCIceParameters RTCIceServer StorageEstimate TimelineRangeOffset
    WebAssemblyInstantiatedSource`,
  enum: `Availability BinaryType BitrateMode ColorSpaceConversion DocumentVisibilityState EncodedVideoChunkType
    GPUTextureFormat KeyFormat KeyUsage MediaKeysRequirement NavigationType PermissionState
    PredefinedColorSpace RTCDataChannelState RTCDtlsTransportState RTCIceCandidateType RTCIceRole
    RTCIceServerTransportProtocol RTCIceTcpCandidateType RTCIceTransportPolicy RTCIceTransportState
    RTCStatsType ReadableStreamType ReferrerPolicy RequestCredentials RequestDestination RequestMode
    WorkerType XREye XRLayerLayout XRTextureType`,
  "callback-interface": `EventListener NodeFilter XPathNSResolver`,
} as const;

/** No interface of the platform is named so. */
const NO_INTERFACE = /[a-z](?:Init|Callback|(?<!PushSubscription)Options)$/;

export const PLATFORM_KINDS: ReadonlyMap<string, NamedDefinition["kind"]> = new Map(
  Object.entries(SHARED).flatMap(([kind, names]) =>
    names.split(/\s+/).map((name) => [name, kind as keyof typeof SHARED] as const),
  ),
);

export const mayBeInterface = (name: string): boolean => !PLATFORM_KINDS.has(name) && !NO_INTERFACE.test(name);
