// Global interfaces, and the names that engines put on them by hand.
import {
  add,
  argument,
  attribute,
  conditionsOf,
  type Definition,
  find,
  has,
  keyword,
  type Member,
  take,
  valueOf,
} from "../tree.js";
import { BUFFER_TYPES } from "../words.js";
import { isDead, type Program } from "./program.js";
import { itemsOf } from "./spellings.js";

const GLOBAL_NAME = /^(DOM)?Window$|WorkerContext$|GlobalScope$/;
const NOT_FOR_GLOBALS = [
  "CustomEnumerate",
  "CustomDelete",
  "CustomGet",
  "CustomPut",
  "CustomDefine",
  "CustomPrototype",
  "LegacyOverrideBuiltIns",
];

export function lowerGlobals(program: Program): void {
  const interfaces = program.ofKind("interface");
  const parents = new Set(interfaces.map((each) => each.parents[0]?.name));
  const globals = new Set<string>();
  for (const each of interfaces) {
    const isWorker = take(each, "IsWorkerContext");
    const marker = take(each, "ExtendsDOMGlobalObject") ?? find(each, "PrimaryGlobal") ?? find(each, "Global");
    if (marker || GLOBAL_NAME.test(each.name)) globals.add(each.name);
    // No object has such an interface as its own: its derived interfaces are the globals.
    const isBase = parents.has(each.name) && !has(each, "PrimaryGlobal");
    if (isBase) program.ignore(each.file, [take(each, "Global")]);
    if (!marker || isBase || find(each, "Global")?.value) continue;
    const own = valueOf(find(each, "InterfaceName")) ?? each.name.replace(/^DOM(?=Window$)/, "");
    take(each, "Global");
    add(each, "Global", ...(marker.value?.items ?? (isWorker ? ["Worker", own] : [own])));
  }
  for (const each of interfaces) {
    const alias = take(each, "InterfaceName");
    if (alias?.value && !has(each, "LegacyNoInterfaceObject") && !isDead(each))
      addAlias(program, each.name, valueOf(alias)!);
    else program.ignore(each.file, [alias]);
    const context = take(each, "GlobalContext");
    const names = context
      ? ["Window", "Worker"].filter((name) => itemsOf(context).some((item) => item.includes(name)))
      : [];
    if (names.length > 0) add(each, "Exposed", ...names);
    else if (context)
      program.report.noEquivalent(context.span, "[GlobalContext] names no window or worker, and is ignored");
  }
  for (const owner of interfaces) {
    for (const each of owner.members) lowerConstructorAttribute(program, owner, each, globals.has(owner.name));
    const main = program.main(owner.name);
    if (!main || !has(main, "Global")) continue;
    for (const hook of NOT_FOR_GLOBALS.flatMap((name) => take(owner, name) ?? [])) {
      program.report.noEquivalent(
        hook.span,
        `A global object cannot have [${hook.name}]: ${owner.name} takes the usual steps`,
      );
    }
    if (program.dialect === "webkit")
      for (const each of owner.members) if (has(each, "Replaceable")) add(each, "Deletable");
  }
}

function addAlias(program: Program, name: string, alias: string): void {
  const targets = program.variants(name);
  const known = find(targets[0] ?? { attributes: [] }, "LegacyWindowAlias")?.value?.items ?? [];
  if (!targets[0] || alias === name || known.includes(alias)) return;
  if (alias === "DOMException" || program.freeName(alias) !== alias) {
    program.report.noEquivalent(targets[0].span, `${name} cannot also be named ${alias}: that name is taken`);
    return;
  }
  for (const target of targets) {
    take(target, "LegacyNoInterfaceObject");
    take(target, "LegacyWindowAlias");
    add(target, "LegacyWindowAlias", ...known, alias);
  }
}

/** `attribute NodeConstructor Node;` is how an engine put an interface object on its global. */
function lowerConstructorAttribute(program: Program, owner: Definition, node: Member, isOnGlobal: boolean): void {
  if (node.kind !== "attribute" || node.type!.kind !== "reference" || program.main(node.type!.name)) return;
  const [, name, factory] = /^(.+?)(Constructor|Named)?Constructor$/.exec(node.type!.name) ?? [];
  if (!name) return;
  const targets = program.variants(name);
  if (!isOnGlobal && targets.length === 0) return;
  const drop = (reason: string): void =>
    program.drop(node, owner.file, "notMigrated", `The attribute ${node.name} is not needed: ${reason}`);

  if (!isOnGlobal) {
    program.report.noEquivalent(
      node.span,
      `Only a global has interface objects: the implementation supplies ${node.name}`,
    );
    node.type = keyword("any", node.span);
  } else if (isDead(node) || BUFFER_TYPES.includes(name)) {
    drop(isDead(node) ? "it is not for JavaScript" : "JavaScript defines it");
  } else if (name === node.name) {
    for (const each of targets) expose(each, node);
    drop("the interface defines it");
  } else if (targets[0]?.kind !== "interface") {
    const remedy = `[${factory ? "LegacyFactoryFunction" : "LegacyWindowAlias"}=${node.name}]`;
    program.drop(
      node,
      owner.file,
      "noEquivalent",
      `${node.name} is left out: it needs ${remedy} on ${name}, which is not among the inputs`,
    );
  } else if (factory) {
    for (const each of targets) addFactory(each, node);
    drop(`it is a [LegacyFactoryFunction] of ${name}`);
  } else {
    addAlias(program, name, node.name);
    const isConditional = has(node, "EnabledAtRuntime") || conditionsOf(node).length > 0;
    drop(`it is a [LegacyWindowAlias] of ${name}${isConditional ? ", and present wherever that is" : ""}`);
  }
}

function addFactory(target: Definition, { name, span }: Member): void {
  if (target.attributes.some((each) => each.name === "LegacyFactoryFunction" && valueOf(each) === name)) return;
  const values = argument("values", keyword("any", span), { variadic: true });
  target.attributes.push({ ...attribute("LegacyFactoryFunction", span, name), arguments: [values] });
}

/** The attribute's switch is the interface object's, and so now the interface's. */
function expose(target: Definition, node: Member): void {
  take(target, "LegacyNoInterfaceObject");
  const toggle = find(node, "EnabledAtRuntime");
  if (toggle) add(target, "EnabledAtRuntime", ...(toggle.value?.items ?? []));
}
