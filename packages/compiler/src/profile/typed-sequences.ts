// What the names in `--typed-sequences` stand for.
import { type Interface, lineage, type Model, type Namespace } from "@webidlc/model";
import { didYouMean } from "../options/suggest.js";
import type { Finding } from "./format.js";
import { sequencesWithin } from "./sequences.js";
import { receiversOf } from "./sites.js";

/** Why a name that the model lacks may be right all the same: `--only` left it out, or another imported file has it. */
export type Extent = "whole" | "selection" | "import";

type Owner = Interface | Namespace;

const isOwner = (definition: { readonly kind: string } | undefined): definition is Owner =>
  definition?.kind === "interface" || definition?.kind === "namespace";

/** The members that an interface, a namespace or a mixin stands for. */
function membersOf(model: Model, holder: string) {
  const named = model.definitions.get(holder);
  return (isOwner(named) ? [named] : [...model.definitions.values()].filter(isOwner)).flatMap((owner) =>
    receiversOf(owner)
      .filter(({ declarations }) => owner === named || declarations.some(({ declaredIn }) => declaredIn === holder))
      .map(({ name, entrances }) => ({
        owner,
        name,
        takesNumbers: sequencesWithin(model, entrances).some(({ frozen }) => !frozen),
      })),
  );
}

function adviceFor(model: Model, holder: string, member: string | undefined): string {
  const named = model.definitions.get(holder);
  for (const { name } of named?.kind === "interface" ? lineage(model, named).slice(1) : []) {
    const inherited = membersOf(model, name).filter((each) => member === undefined || each.name === member);
    if (inherited.some(({ takesNumbers }) => takesNumbers)) {
      return `Name the interface that declares the member: "${member === undefined ? name : `${name}.${member}`}".`;
    }
  }
  const fitting = membersOf(model, holder).flatMap(({ name, takesNumbers }) => (takesNumbers && name ? [name] : []));
  const names = [...new Set(fitting)];
  if (names.length === 0) return "It applies to sequences of floats, of doubles and of integers of up to 32 bits.";
  const list = `${names.slice(0, 8).join(", ")}${names.length > 8 ? " and more" : ""}`;
  return didYouMean(member ?? "", names).trim() || `These members of ${holder} take one: ${list}.`;
}

/** The names as the generator takes them, with a mixin's members under each interface that includes it. */
export function resolveTypedSequences(
  model: Model,
  given: readonly string[],
  extent: Extent,
): { names: string[]; findings: Finding[] } {
  const names = new Set<string>();
  const findings: Finding[] = [];
  for (const text of new Set(given)) {
    const [holder, member] = text.split(/\.(.*)/s) as [string, string?];
    const named = model.definitions.get(holder);
    const members = membersOf(model, holder);
    const chosen = members.filter(({ name }) => member === undefined || name === member);
    const fitting = chosen.filter(({ takesNumbers }) => takesNumbers);
    for (const { owner, name } of fitting) {
      if (owner === named) names.add(text);
      else if (name !== undefined) names.add(`${owner.name}.${name}`);
    }
    if (fitting.length > 0) continue;

    const report = (why: string, help: string, severity: Finding["severity"] = "error") => {
      const message = `${JSON.stringify(text)} in --typed-sequences matches nothing: ${why}`;
      findings.push({ code: "unmatched-typed-sequences", severity, message, help: help || undefined });
    };
    if (named !== undefined && !isOwner(named)) {
      report(`${holder} is no interface or namespace`, "Name the interface or the member that takes it.");
    } else if (named?.origin === "input" || (named === undefined && members.length > 0)) {
      const why =
        member !== undefined && chosen.length === 0 ? `${holder} has no such member` : "it takes no numeric sequence";
      report(why, adviceFor(model, holder, member));
    } else if (extent !== "selection") {
      const owners = [...model.definitions.values()].filter((each) => isOwner(each) && each.origin === "input");
      const hint = didYouMean(
        holder,
        owners.map(({ name }) => name),
      ).trim();
      report(`the inputs do not define ${JSON.stringify(holder)}`, hint, extent === "import" ? "warning" : "error");
    }
  }
  return { names: [...names], findings };
}
