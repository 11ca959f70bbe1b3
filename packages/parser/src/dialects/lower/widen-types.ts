import { conditionsOf, type Definition, definition, has, type, typesOf } from "../tree.js";
import { groupBy, type Program } from "./program.js";

/** Where A implements B and the type B is used, `typedef (B or A) BLike` stands for it. A condition on A takes it out. */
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
    const members = [...(isCovered(main) ? [] : [main]), ...roots];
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
