import type { Definition } from "@webidlc/model";
import { type Context, isElsewhere, type Overrides } from "./decide.js";
import type { Profile } from "./format.js";

export const canBeLazy = (definition: Definition | undefined): boolean =>
  definition?.kind === "interface" && definition.origin === "input";

/** The interfaces that the overrides, or else the profile, leave to be defined on first use. */
export function chooseLazy(profile: Profile | undefined, overrides: Overrides, context: Context): Set<string> {
  const { model, partial, findings } = context;
  const isFit = (name: string) => canBeLazy(model.definitions.get(name));
  const isAmiss = (name: string) => !isFit(name) && !(partial && !model.definitions.has(name));

  const profiled = Object.entries(profile?.interfaces ?? {})
    .filter(([name, { backend }]) => backend === "lazy" && !Object.hasOwn(overrides, name))
    .map(([name]) => name);
  const gone = profiled.filter((name) => !isFit(name) && !isElsewhere(name, context));
  if (gone.length > 0) {
    const names = JSON.stringify(gone[0]) + (gone.length > 1 ? ` and ${gone.length - 1} more` : "");
    const message = `The profile is stale: it makes ${names} lazy, which the inputs do not define as an interface`;
    findings.push({ code: "stale-profile", severity: "warning", message, help: "Run `webidlc bench` again." });
  }

  const overridden = Object.keys(overrides).filter((name) => overrides[name] === "lazy");
  for (const name of overridden.filter(isAmiss)) {
    const why = model.definitions.has(name)
      ? "only an interface that the inputs define can be lazy"
      : "the IDL does not define it";
    const message = `The override for ${JSON.stringify(name)} does nothing: ${why}`;
    findings.push({ code: "unused-override", severity: "warning", message });
  }
  const chosen = new Set([...profiled, ...overridden]);
  // In the model's order, so that the order of a profile's keys does not reach the output.
  return new Set([...model.definitions.keys()].filter((name) => chosen.has(name) && isFit(name)));
}
