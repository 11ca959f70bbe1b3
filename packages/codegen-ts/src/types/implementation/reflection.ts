// What reflected attributes ask of an implementation.
import type { Reflection } from "@webidlc/model";
import { type Call, parameter } from "./calls.js";
import type { Requirement } from "./requirement.js";

const name = parameter("name", "string");

function contentAttributeMethods(suffix: string, leading: Call): Requirement[] {
  return [
    { name: `getAttribute${suffix}`, calls: [[...leading, name]], type: "string | null" },
    { name: `hasAttribute${suffix}`, calls: [[...leading, name]], type: "boolean" },
    { name: `setAttribute${suffix}`, calls: [[...leading, name, parameter("value", "string")]], type: "void" },
    { name: `removeAttribute${suffix}`, calls: [[...leading, name]], type: "void" },
  ];
}

export const plainMethods: readonly Requirement[] = contentAttributeMethods("", []).map((each) => ({
  ...each,
  isReflection: true,
  isReplaceable: true,
}));

/** What a class with `$reflectNS = true` has in place of the plain methods. */
export const namespacedMethods: readonly Requirement[] = contentAttributeMethods("NS", [
  parameter("namespace", "null"),
]);

const urlMethods: Readonly<Record<string, Requirement>> = {
  bindings: { name: "$resolveURL", calls: [[parameter("text", "string")]], type: "string | null", isReflection: true },
  implementation: { name: "getURLAttribute", calls: [[name]], type: "string | null", isReflection: true },
};

export function reflectionRequirements({ url }: Reflection): readonly Requirement[] {
  return url === undefined ? plainMethods : [...plainMethods, urlMethods[url]!];
}
