import type { Interface, OverloadSet } from "@webidlc/model";
import { block, type Code } from "../code/code.js";
import { couldShadow } from "../code/names.js";
import { isIdentifierName, quote } from "../code/text.js";
import { anyExposure } from "./exposure.js";
import { withLeading } from "./operation.js";
import { type Callable, callable } from "./overloads.js";
import type { Owner } from "./owner.js";

/** The runtime names a function that cannot be declared with its own name. */
function functionHead(owner: Owner, name: string, parameters: readonly string[]): string {
  const isUsable = isIdentifierName(name) && !couldShadow(name);
  return `function ${isUsable ? name : ""}(${parameters.join(", ")})${owner.module.typed("")} {`;
}

function constructorFunction(
  owner: Owner,
  open: string,
  name: string,
  { parameters, body }: Callable,
  isOrdinary = false,
): Code {
  const { module } = owner;
  // A class would be shorter, but calling one without `new` throws an error of the wrong realm.
  const steps = [`if (new.target === undefined) throw ${module.call("calledWithoutNew")};`, body];
  const formals = module.format === "ts" ? [module.typed("this"), ...parameters] : parameters;
  const guard = (guarded: Code): Code => owner.guarded(guarded, "construct", name, { isStatic: true });
  const whole = isOrdinary ? owner.convention.constructorBody?.(owner, steps, guard) : undefined;
  return block(open + functionHead(owner, name, formals), whole ?? guard(steps), "});");
}

function constructing(owner: Owner, set: OverloadSet, factory?: string): Callable {
  return callable(owner.site(true, factory ?? "constructor"), owner.name, set, (overload, args) =>
    owner.convention.construct(owner, withLeading(owner, overload, false, args), factory),
  );
}

export function interfaceObject(owner: Owner, definition: Interface): Code {
  const { module } = owner;
  const { constructors, name } = definition;
  const open = (): string => `${module.runtime("defineInterfaceObject")}(scope, `;
  const refuse = (): string => `throw ${module.call("illegalConstructor", "scope")};`;
  if (definition.meaning.isElement) {
    let plain: Callable | undefined;
    const ordinary = (): Code =>
      constructors === undefined ? refuse() : (plain = constructing(owner, constructors)).body;
    const body = owner.convention.elementConstructor(owner, ordinary);
    const parameters = plain?.parameters ?? [];
    return (
      owner.convention.elementObject?.(owner, parameters, owner.guarded(body, "construct", name, { isStatic: true })) ??
      constructorFunction(owner, open(), name, { parameters, body })
    );
  }
  if (constructors === undefined) return block(open() + functionHead(owner, name, []), refuse(), "});");
  const { parameters, body } = constructing(owner, constructors);
  const exposed = anyExposure(module, constructors.overloads, definition.exposure);
  const guard = exposed !== undefined && `if (!(${exposed})) throw ${module.call("refusal", '"Illegal constructor"')};`;
  return constructorFunction(owner, open(), name, { parameters, body: [guard, body] }, true);
}

export function factoryFunction(owner: Owner, set: OverloadSet): Code {
  const open = `${owner.module.runtime("defineFactory")}(scope, ${quote(set.name)}, `;
  return constructorFunction(owner, open, set.name, constructing(owner, set, set.name));
}
