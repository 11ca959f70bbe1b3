import { conditionsOf, type Definition, definition, has, type, typesOf } from "../tree.js";
import { groupBy, isImpliedBy, type Program } from "./program.js";

/** Where A implements B and the type B is used, `typedef (B or A) BLike` stands for it. */
export function widenTypes(program: Program, hostsOf: ReadonlyMap<string, ReadonlySet<string>>): void {
  if (hostsOf.size === 0) return;
  const declarations = program.definitions.flatMap((each) => [each, ...each.members]);
  const uses = groupBy(
    declarations
      .filter((each) => !has(each, "PutForwards"))
      .flatMap(typesOf)
      .filter(({ kind }) => kind === "reference"),
    ({ name }) => name,
  );
  for (const [name, hosts] of hostsOf) {
    const main = program.main(name);
    if (main?.kind !== "interface" || !uses.has(name)) continue;
    const isCovered = (host: Definition): boolean =>
      program.ancestors(host).some((each) => each === main || hosts.has(each.name));
    const roots = [...hosts]
      .flatMap((host) => program.main(host) ?? [])
      .filter((host) => host !== main && !isCovered(host));
    // A union cannot have a conditional member.
    const isAlwaysThere = (host: Definition): boolean =>
      isImpliedBy(host, main) || program.variants(host.name).length > 1;
    const leftOut = roots.filter((host) => !isAlwaysThere(host)).map((host) => host.name);
    if (leftOut.length > 0)
      program.report.noEquivalent(
        main.span,
        `The type ${name} cannot take these conditional interfaces: ${leftOut.join(", ")}`,
      );
    const members = [...(isCovered(main) ? [] : [main]), ...roots.filter(isAlwaysThere)];
    if (members.length < 2) continue;
    const alias = { name: program.freeName(`${name}Like`), span: main.span };
    for (const use of uses.get(name)!) use.name = alias.name;
    const union = type(
      "union",
      "",
      main.span,
      members.map((each) => type("reference", each.name, main.span)),
    );
    program.insert(
      definition("typedef", alias, main.file, { type: union, attributes: conditionsOf(main) }),
      "after",
      main,
    );
  }
}
