// Reading an implementation's members so that `Object.prototype` is never asked: a getter or a method that script has
// put there would be handed the implementation.
import { access, quote } from "../code/text.js";
import type { Owner } from "./owner.js";

function isShadowed({ module }: Owner, name: string): string {
  return `${quote(name)} in ${module.constant("objectPrototype")}`;
}

export function protocolValue(owner: Owner, holder: string, name: string): string {
  return `(${isShadowed(owner, name)} ? ${owner.module.call("memberOf", holder, quote(name))} : ${access(holder, name)})`;
}

/** A call of a method that must be there. */
export function requiredCall(owner: Owner, holder: string, name: string, args: string): string {
  const checked = owner.module.call("providing", holder, quote(name), quote(owner.name));
  const isDoubtful = `${isShadowed(owner, name)} || typeof ${access(holder, name)} !== "function"`;
  return `${access(`(${isDoubtful} ? ${checked} : ${holder})`, name)}(${args})`;
}

/** A call that gives `undefined` where the method is left out. */
export function optionalCall(owner: Owner, holder: string, name: string, args: string): string {
  const isOffered = owner.module.call("isOffered", protocolValue(owner, holder, name), quote(name));
  return `(${isOffered} ? ${access(holder, name)}(${args}) : undefined)`;
}
