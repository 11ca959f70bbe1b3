// What a module's extended attributes say about its contents.
import { add, attribute, type Definition, definition, type File, has, take, takeAll } from "../tree.js";
import { addsToAnother } from "./modules.js";
import type { Program } from "./program.js";

type Module = File["modules"][number];

const contentsOf = ({ scope }: Module, file: File): Definition[] =>
  file.definitions.filter((each) => scope.every((part, index) => each.scope[index] === part));

export function lowerModuleAttributes(program: Program): void {
  const marked = new Map<string, { module: Module; file: File }>();
  for (const file of program.files) {
    for (const module of file.modules) {
      const conditions = [...takeAll(module, "Conditional"), ...takeAll(module, "If")];
      if (conditions.length > 0) for (const each of contentsOf(module, file)) each.attributes.push(...conditions);
      const path = module.scope.join("::");
      if (take(module, "NamespaceObject") && !marked.has(path)) marked.set(path, { module, file });
    }
  }
  if (marked.size === 0) return;

  /** By the module's path. A module can be opened again, in any file, without its attribute. */
  const namespaces = new Map<string, string>();
  function namespaceAround(scope: readonly string[]): string | undefined {
    const paths = scope.map((_, index) => scope.slice(0, index + 1).join("::"));
    return paths.map((path) => namespaces.get(path)).findLast(Boolean);
  }

  const outermostFirst = [...marked].sort(([, a], [, b]) => a.module.scope.length - b.module.scope.length);
  for (const [path, { module, file }] of outermostFirst) {
    const { scope, span } = module;
    const name = nameFor(program, module);
    const outer = namespaceAround(scope.slice(0, -1));
    namespaces.set(path, name);
    const attributes = [attribute("NamespaceObject", span, ...(outer ? [outer] : []))];
    const namespace = definition("namespace", { name, span }, file, { attributes });
    const next = file.definitions.find((each) => each.span.start > span.start);
    if (next) program.insert(namespace, "before", next);
    else file.definitions.push(namespace);
  }
  for (const each of program.definitions) {
    const namespace = namespaceAround(each.scope);
    if (namespace && !addsToAnother(each)) placeIn(program, each, namespace);
  }
}

function nameFor(program: Program, { scope, span }: Module): string {
  const wanted = scope.at(-1)!;
  const name = program.freeName(program.isTaken(wanted) ? scope.join("_") : wanted);
  if (name !== wanted) {
    const message = `The module ${scope.join("::")} is named ${name}, because the name ${wanted} is taken`;
    program.report.add("warning", "renamed-definition", span, message);
  }
  return name;
}

function placeIn(program: Program, content: Definition, namespace: string): void {
  const { kind, name, span, attributes, members } = content;
  if (!/^(interface|exception|callback-interface)$/.test(kind)) return;
  const isCallback = kind === "callback-interface" || has(content, "Callback");
  const staysGlobal = (what: string): void =>
    program.report.noEquivalent(span, `${what} is on the global object: only an interface can be on ${namespace}`);
  if (attributes.some((each) => each.name === "NamedConstructor")) staysGlobal(`The named constructor of ${name}`);
  if (attributes.some((each) => /NoInterfaceObject$|^OmitConstructor$/.test(each.name))) return;
  if (!isCallback) add(content, "LegacyNamespace", namespace);
  else if (members.some((each) => each.kind === "constant")) staysGlobal(`The callback interface ${name}`);
}
