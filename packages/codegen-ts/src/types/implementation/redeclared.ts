// Operations that a derived interface declares again. A class serves both with one method, or adds `$Derived$name`.
import type { Code } from "../../code/code.js";
import { key } from "../../code/text.js";
import { listOf } from "../parameters.js";
import type { OpenParameters } from "./open-parameters.js";
import type { Requirement } from "./requirement.js";

/** Whether the plain method may lack this signature. `original` is the farthest ancestor's member of that name. */
export function isAvoidable(member: Requirement, original: Requirement | undefined, open: OpenParameters): boolean {
  if (member.preferred === undefined || original?.calls === undefined || member === original) return false;
  const shapeOf = ({ calls, type }: Requirement): string =>
    type + JSON.stringify(open.parameters(calls!), ["type", "optional", "variadic"]);
  return shapeOf(member) !== shapeOf(original);
}

/**
 * A signature that can be called as usual and that any method satisfies, since an interface cannot offer a choice.
 * `$Any` is `never` in a call, and `any` where TypeScript compares overloads.
 */
export function avoidableSignature({ name, calls, type }: Requirement, open: OpenParameters): string {
  const parameters = open.parameters(calls!).map((each) => ({ ...each, type: `${each.type} | $Any` }));
  if (!parameters.at(-1)?.variadic) parameters.push({ name: "$rest", type: "$Any", optional: false, variadic: true });
  return `${key(name)}<$Any extends never>(${listOf(parameters)}): ${type} | $Any;`;
}

/** What `install` asks instead. */
export function eitherMethod({ name, calls, type, preferred }: Requirement, open: OpenParameters): Code {
  const checked = open.checked(calls!);
  const plain = `{ ${key(name)}(${open.declared(calls!)}): ${type} }`;
  return [`| { ${key(preferred!)}: unknown }`, `| ${plain}${checked ? ` & { ${key(name)}: ${checked} }` : ""};`];
}
