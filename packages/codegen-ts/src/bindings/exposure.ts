import type { Exposure } from "@webidlc/model";
import type { Module } from "../code/module.js";
import { quote } from "../code/text.js";

export const everywhere: Exposure = { globals: "*", secureContext: false, crossOriginIsolated: false, features: [] };

/** The condition under which `exposure` holds in a realm where `outer` does; `undefined` if it always does. */
export function narrowerExposure(module: Module, exposure: Exposure, outer: Exposure): string | undefined {
  if (exposure === outer) return undefined;
  const { globals } = exposure;
  const conditions: string[] = [];
  if (globals !== "*" && (outer.globals === "*" || outer.globals.some((name) => !globals.includes(name)))) {
    conditions.push(module.call("hasGlobalName", "realm", ...globals.map(quote)));
  }
  if (exposure.secureContext && !outer.secureContext) conditions.push(module.call("isSecureContext", "realm"));
  if (exposure.crossOriginIsolated && !outer.crossOriginIsolated)
    conditions.push(module.call("isCrossOriginIsolated", "realm"));
  for (const feature of exposure.features) {
    if (!outer.features.includes(feature)) conditions.push(module.call("hasFeature", "realm", quote(feature)));
  }
  return conditions.length === 0 ? undefined : conditions.join(" && ");
}

/** The same for something that exists where any of its parts does, as an overloaded operation does. */
export function anyExposure(
  module: Module,
  parts: readonly { readonly exposure: Exposure }[],
  outer: Exposure,
): string | undefined {
  const conditions = new Set(parts.map(({ exposure }) => narrowerExposure(module, exposure, outer)));
  return conditions.has(undefined) ? undefined : [...conditions].join(" || ");
}
