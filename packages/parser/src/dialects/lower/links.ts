// The ways to say that one interface has another's members, and which of them make the other its parent.
import {
  conditionsOf,
  type Definition,
  definition,
  type File,
  isIdentifier,
  type Reference,
  take,
  takeAll,
  valueOf,
} from "../tree.js";
import { isImpliedBy, type Program } from "./program.js";

export interface Link {
  readonly host: Reference;
  readonly source: Reference;
  /** The statement, or the interface with several parents. */
  readonly origin: Definition;
}

/** `[ImplementedOn=A] interface B` is `A implements B`. The statements come before names are resolved by scope. */
export function spellOutImplementedOn(program: Program): void {
  for (const source of program.ofKind("interface")) {
    for (const marker of takeAll(source, "ImplementedOn")) {
      if (!marker.value) program.report.noEquivalent(marker.span, "[ImplementedOn] names no interface, and is ignored");
      for (const name of marker.value?.items ?? []) {
        const statement = definition("implements", { name, span: marker.span }, source.file, {
          parents: [{ name: source.name, span: source.span }],
          attributes: conditionsOf(source),
          scope: source.scope,
        });
        program.insert(statement, "after", source);
      }
    }
  }
}

/** The older drafts took the prototype's parent from the branch that leads to a `[PrototypeRoot]`. */
function checkPrototypeRoots(program: Program): void {
  const roots = new Set(program.ofKind("interface").filter((each) => take(each, "PrototypeRoot")));
  if (roots.size === 0) return;
  const leadsToRoot = ({ name }: Reference): boolean =>
    program.variants(name).some((each) => [each, ...program.ancestors(each)].some((one) => roots.has(one)));
  for (const { name, parents } of program.ofKind("interface")) {
    const rooted = parents.length > 1 ? parents.find(leadsToRoot) : undefined;
    if (rooted && rooted !== parents[0])
      program.report.noEquivalent(
        rooted.span,
        `${name} only implements ${rooted.name}, despite [PrototypeRoot]: name it first`,
      );
  }
}

export function collectLinks(program: Program, emscriptenFiles: ReadonlySet<File>): Link[] {
  checkPrototypeRoots(program);
  const links: Link[] = [];
  for (const origin of program.ofKind("interface", "implements")) {
    const host = { name: origin.name, span: origin.span };
    if (origin.kind === "interface") {
      for (const source of origin.parents.splice(origin.partial ? 0 : 1)) links.push({ host, source, origin });
      continue;
    }
    const source = origin.parents[0]!;
    // Emscripten has no other way to write a base class.
    if (emscriptenFiles.has(origin.file) && becomesParent(program, { host, source, origin })) program.remove(origin);
    else links.push({ host, source, origin });
  }
  for (const origin of program.ofKind("interface")) {
    const source = scriptedBaseOf(program, origin);
    if (!source || origin.parents[0]?.name === source.name) continue;
    const link = { host: { name: origin.name, span: origin.span }, source, origin };
    if (!becomesParent(program, link)) links.push(link);
  }
  return links;
}

function becomesParent(program: Program, { host, source, origin }: Link): boolean {
  const [derived, base] = [program.main(host.name), program.main(source.name)];
  const isCycle = derived && base && [base, ...program.ancestors(base)].includes(derived);
  if (derived?.parents.length !== 0 || isCycle || !isImpliedBy(origin, derived)) return false;
  derived.parents.push(source);
  return true;
}

/** Emscripten's `[JSImplementation]` names a class. Gecko's has a contract such as `@mozilla.org/thing;1`. */
function scriptedBaseOf(program: Program, derived: Definition): Reference | undefined {
  const marker = take(derived, "JSImplementation");
  const name = valueOf(marker);
  if (!marker || name === undefined || !isIdentifier(name)) program.ignore(derived.file, [marker]);
  else if (program.main(name)?.kind === "interface") return { name, span: marker.span };
  else
    program.report.noEquivalent(
      marker.span,
      `No input defines the interface ${name}: it is not the parent of ${derived.name}`,
    );
  return undefined;
}
