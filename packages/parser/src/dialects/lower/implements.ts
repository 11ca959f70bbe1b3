// `A implements B`, and every parent after the first. B becomes a mixin where it can be one; otherwise it stays an
// interface, A gets copies of its members, and the type B takes instances of A too.
import {
  attribute,
  conditionsOf,
  copyMember,
  type Definition,
  definition,
  type File,
  find,
  has,
  type Member,
  type Reference,
  take,
  typesOf,
} from "../tree.js";
import { collectLinks, type Link } from "./links.js";
import { groupBy, isDead, type Program, spell } from "./program.js";
import { keyOf } from "./special-operations.js";
import { widenTypes } from "./widen-types.js";

const HANDED_DOWN = /^(Conditional|If|SecureContext|CheckSecurity|TreatReturnedNullStringAs)$/;
const NEEDS_AN_INTERFACE = /^(Custom|Global|LegacyFactory|LegacyUnforgeable)/;

function fitsMixin({ kind, keywords }: Member): boolean {
  return (
    /^(constant|attribute|operation)$/.test(kind) &&
    keywords.every((word) => word === "readonly" || word === "stringifier")
  );
}

export function lowerImplements(program: Program, emscriptenFiles: ReadonlySet<File>): void {
  const links = collectLinks(program, emscriptenFiles);
  const mixins = chooseMixins(program, links);
  const linksOf = groupBy(
    links.filter(({ origin }) => !isDead(origin)),
    ({ host }) => host.name,
  );
  const hostsOf = new Map<string, Set<string>>();
  const addHost = (name: string, host: string) => hostsOf.set(name, (hostsOf.get(name) ?? new Set<string>()).add(host));
  const given = new Map<string, Set<string>>();
  const reportFlattened = ({ name }: Reference, source: Reference): void =>
    program.report.notMigrated(source.span, `${name} is a mixin: what includes it now includes ${source.name} too`);

  /** What the link brings that its host has from nowhere else. */
  function newSources({ host, source, origin }: Link): string[] {
    const key = [host.name, ...conditionsOf(origin).map(spell)].join(" ");
    const main = program.main(host.name);
    const had = given.get(key) ?? new Set([host, ...(main ? program.ancestors(main) : [])].map(({ name }) => name));
    given.set(key, had);
    const reached = new Set([source.name]);
    for (const name of reached) {
      if (had.has(name)) continue;
      for (const parent of program.main(name)?.parents ?? []) reached.add(parent.name);
      for (const next of linksOf.get(name) ?? []) reached.add(next.source.name);
    }
    return [...reached].filter((name) => !had.has(name) && had.add(name));
  }

  for (const link of links) {
    const { host, origin } = link;
    if (origin.kind === "implements") program.remove(origin);
    if (mixins.has(host.name)) {
      reportFlattened(host, link.source);
      continue;
    }
    const results = newSources(link).flatMap((name) => {
      const source = program.main(name);
      if (!source || mixins.has(name) || source.kind === "mixin" || isDead(origin))
        return includes(program, link, name);
      addHost(name, host.name);
      return copies(program, link, source);
    });
    if (!results[0])
      program.report.notMigrated(link.source.span, `${host.name} gets no member from ${link.source.name}`);
    else if (origin.kind === "implements") results[0].extent = origin.extent;
    for (const each of results) program.insert(each, "after", origin);
  }

  for (const each of [...mixins].flatMap((name) => program.pieces(name))) {
    for (const parent of each.parents.splice(0)) reportFlattened(each, parent);
    each.kind = "mixin";
    take(each, "LegacyNoInterfaceObject");
  }
  for (const each of program.ofKind("interface"))
    if (take(each, "EventTarget") && !isDead(each)) addHost("EventTarget", each.name);
  program.refresh();
  widenTypes(program, hostsOf);
}

/** Implemented interfaces that script never sees, and that nothing else needs to be interfaces. */
function chooseMixins(program: Program, links: readonly Link[]): Set<string> {
  const mixins = new Set(links.filter(({ origin }) => !isDead(origin)).map(({ source }) => source.name));
  if (mixins.size === 0) return mixins;
  for (const name of mixins) for (const parent of program.main(name)?.parents ?? []) mixins.add(parent.name);
  const live = program.definitions.filter((each) => !isDead(each));
  const declarations = live.flatMap((each) => [each, ...each.members.filter((one) => !isDead(one))]);
  const needed = new Set([...declarations.flatMap(typesOf), ...program.ofKind("includes")].map(({ name }) => name));
  for (const name of mixins) {
    const main = program.main(name);
    const fits =
      main?.kind === "interface" &&
      has(main, "LegacyNoInterfaceObject") &&
      !main.attributes.some((each) => NEEDS_AN_INTERFACE.test(each.name)) &&
      program.pieces(name).every((each) => each.members.every(fitsMixin));
    if (!fits || needed.has(name)) mixins.delete(name);
  }
  for (const each of live) {
    if (each.kind === "interface" && !mixins.has(each.name))
      for (const ancestor of program.ancestors(each)) mixins.delete(ancestor.name);
  }
  return mixins;
}

function includes(program: Program, { host, source, origin }: Link, name: string): Definition {
  if (!program.main(name) && !isDead(origin)) {
    program.report.notMigrated(source.span, `${name} is not among the inputs, and is taken to be a mixin`);
  }
  return definition("includes", host, origin.file, {
    parents: [{ name, span: source.span }],
    attributes: conditionsOf(origin),
  });
}

function copies(program: Program, { host, origin }: Link, source: Definition): Definition[] {
  const signature = ({ kind, name, keywords, arguments: list }: Member): string =>
    name || (kind === "operation" ? `${keywords.join()} ${list[0]?.type.name}` : kind);
  const own = new Set(
    program.pieces(host.name).flatMap((each) => each.members.filter((one) => !isDead(one)).map(signature)),
  );
  const isCopied = (each: Member): boolean =>
    each.kind !== "constructor" && !each.keywords.includes("static") && !own.has(signature(each)) && !isDead(each);
  return program.pieces(source.name).flatMap((piece) => {
    const members = piece.members.filter(isCopied).map(copyMember);
    const attributes = [
      ...conditionsOf(origin),
      ...(piece.partial ? conditionsOf(source) : []),
      ...piece.attributes.filter(({ name }) => HANDED_DOWN.test(name) || (piece.partial && name === "ImplementedAs")),
    ];
    const hasNamedGetter = members.some((each) => each.keywords.includes("getter") && keyOf(program, each) === "name");
    if (hasNamedGetter && program.pieces(source.name).some((each) => has(each, "LegacyOverrideBuiltIns")))
      attributes.push(attribute("LegacyOverrideBuiltIns", piece.span));
    const toggle = find(piece, "EnabledAtRuntime");
    if (toggle) attributes.push(attribute(toggle.name, toggle.span, ...(toggle.value?.items ?? [piece.name])));
    return members.length > 0 ? definition("interface", host, origin.file, { partial: true, members, attributes }) : [];
  });
}
