import { memberOf } from "../convert/members.js";
import { toDOMString } from "../convert/strings.js";
import { defineConstants, defineInterfaceObject, definePrototype, publish } from "../define/interface.js";
import { calledWithoutNew } from "../fault.js";
import {
  construct,
  isObject,
  OwnError,
  ownGlobal,
  setPrototypeOf,
  Stamp,
  toStringTagSymbol,
  type Value,
} from "../primordials.js";
import { adopt } from "../realm/construct.js";
import type { Realm } from "../realm/realm.js";
import { Scope } from "../realm/scope.js";

/** The standard's table of names, each at its legacy code. */
const namesByCode = [
  "",
  "IndexSize",
  "",
  "HierarchyRequest",
  "WrongDocument",
  "InvalidCharacter",
  "",
  "NoModificationAllowed",
  "NotFound",
  "NotSupported",
  "InUseAttribute",
  "InvalidState",
  "Syntax",
  "InvalidModification",
  "Namespace",
  "InvalidAccess",
  "",
  "TypeMismatch",
  "Security",
  "Network",
  "Abort",
  "URLMismatch",
  "QuotaExceeded",
  "Timeout",
  "InvalidNodeType",
  "DataClone",
];

const constants = {
  INDEX_SIZE_ERR: 1,
  DOMSTRING_SIZE_ERR: 2,
  HIERARCHY_REQUEST_ERR: 3,
  WRONG_DOCUMENT_ERR: 4,
  INVALID_CHARACTER_ERR: 5,
  NO_DATA_ALLOWED_ERR: 6,
  NO_MODIFICATION_ALLOWED_ERR: 7,
  NOT_FOUND_ERR: 8,
  NOT_SUPPORTED_ERR: 9,
  INUSE_ATTRIBUTE_ERR: 10,
  INVALID_STATE_ERR: 11,
  SYNTAX_ERR: 12,
  INVALID_MODIFICATION_ERR: 13,
  NAMESPACE_ERR: 14,
  INVALID_ACCESS_ERR: 15,
  VALIDATION_ERR: 16,
  TYPE_MISMATCH_ERR: 17,
  SECURITY_ERR: 18,
  NETWORK_ERR: 19,
  ABORT_ERR: 20,
  URL_MISMATCH_ERR: 21,
  QUOTA_EXCEEDED_ERR: 22,
  TIMEOUT_ERR: 23,
  INVALID_NODE_TYPE_ERR: 24,
  DATA_CLONE_ERR: 25,
};

const captureStackTrace = (OwnError as Value).captureStackTrace;

/** The implementation of `DOMException` where none is given. */
export class DOMExceptionImplementation {
  readonly message: string;
  readonly name: string;

  constructor(message = "", name = "Error") {
    this.message = message;
    this.name = name;
  }

  get code(): number {
    return codeOf(this.name);
  }
}

function codeOf(name: string): number {
  for (let code = 1; code < namesByCode.length; code++) {
    if (namesByCode[code] !== "" && `${namesByCode[code]}Error` === name) return code;
  }
  return 0;
}

/** An attribute of `DOMException`. A derived interface's class has no class to extend, so it may leave any of them out. */
export function exceptionField(impl: Value, field: "name" | "message" | "code", wrapper: Value): Value {
  return (
    memberOf(impl, field) ??
    (field === "message"
      ? ""
      : field === "name"
        ? wrapper[toStringTagSymbol]
        : codeOf(exceptionField(impl, "name", wrapper)))
  );
}

function captureStack(wrapper: object): void {
  captureStackTrace?.(wrapper, captureStack);
}

/** The standard's custom bindings for `DOMException`: its instances, and those of derived interfaces, are errors with a stack. */
export function defineErrorData(scope: Scope): void {
  const { Error: RealmError } = scope.realm.intrinsics;
  scope.parentPrototype = RealmError.prototype;
  scope.allocate = (_impl, prototype) => setPrototypeOf(construct(RealmError, []), prototype);
  // The stack's first line is fixed when it is captured, and only a branded wrapper has a name and a message.
  scope.finish = captureStack;
}

/** `DOMException` for a realm that has none, in a build whose IDL does not define it. */
class BuiltInBinding extends Stamp {
  static readonly id = "DOMException";
  static readonly parent = undefined;
  readonly #impl: Value;

  constructor(wrapper: object, impl: Value) {
    super(wrapper);
    this.#impl = impl;
  }

  static exposed(): boolean {
    return true;
  }

  static stamp(wrapper: object, impl: Value): void {
    void new BuiltInBinding(wrapper, impl);
  }

  static unwrap(value: unknown): Value {
    return isObject(value) && #impl in value ? value.#impl : undefined;
  }

  static define(scope: Scope): void {
    const read = (receiver: Value, member: string): Value => {
      try {
        return receiver.#impl[member];
      } catch (error) {
        throw scope.failure(error, "read", member, receiver);
      }
    };
    defineErrorData(scope);
    definePrototype(scope, {
      get name() {
        return read(this, "name");
      },
      get message() {
        return read(this, "message");
      },
      get code() {
        return read(this, "code");
      },
    });
    defineConstants(scope.prototype, constants);
    defineInterfaceObject(scope, function DOMException(this: object, message: unknown = "", name: unknown = "Error") {
      try {
        if (new.target === undefined) throw calledWithoutNew();
        return adopt(
          scope,
          this,
          new DOMExceptionImplementation(toDOMString(message, 1), toDOMString(name, 2)),
          new.target,
        );
      } catch (error) {
        throw scope.staticFailure(error, "construct", "DOMException");
      }
    });
    defineConstants(scope.object, constants);
    publish(scope, "DOMException", scope.object);
  }
}

/** The realm's `DOMException`: an installed build's, else the host's, else one that is defined on the global now. */
export function domExceptionOf(realm: Realm): Value {
  const scope = realm.find("DOMException");
  if (scope !== undefined) return scope.ready().object;
  // A bare object borrows the errors of the bindings' own realm, this one included.
  if (realm.intrinsics.Error === OwnError) realm.hostDOMException ??= ownGlobal.DOMException;
  return (realm.hostDOMException ??= new Scope(realm, BuiltInBinding).ready().object);
}

/** An implementation may throw an instance of the class that the user gave for `DOMException` or a derived interface. */
export function allowThrowing(scope: Scope): void {
  let root = scope;
  while (root.parent !== undefined) root = root.parent;
  if (root.name === "DOMException" && scope.implementation !== undefined) scope.realm.throwsImplementations = true;
}
