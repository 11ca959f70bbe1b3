import type { Model } from "@webidlc/model";
import { block, type Code, print, spaced } from "./code/code.js";
import { fileNames, Names, reservedWords } from "./code/names.js";
import { key, quote } from "./code/text.js";
import type { Files, GenerateOptions } from "./options.js";
import { type ImplementationClass, implementationClasses, inherited } from "./types/classes.js";
import { instanceTypeName } from "./types/implementation.js";
import { Protocol, type Requirement } from "./types/protocol.js";
import { Spelling } from "./types/spelling.js";

export interface ScaffoldOptions extends Pick<GenerateOptions, "numericSequences"> {
  /** The specifier of the generated entry, as seen from the scaffold's folder. */
  readonly bindings: string;
}

function unfinished(owner: ImplementationClass, member: string): string {
  return `throw new Error(${quote(`${owner.name}.${member} is not implemented yet`)});`;
}

function stub(owner: ImplementationClass, member: Requirement): Code {
  const isObject = owner.definition.kind === "namespace";
  const earlier = member.static ? [] : inherited(owner, member.name).filter(({ optional }) => !optional);
  // A class cannot change the kind or type of what it inherits; the inherited stub stands for such a member.
  if (
    earlier.some(({ parameters, type }) => !parameters !== !member.parameters || (!parameters && type !== member.type))
  )
    return undefined;
  const modifier = member.static && !isObject ? "static " : earlier.length > 0 ? "override " : "";
  const write = (head: string): Code =>
    block(`${modifier}${head} {`, unfinished(owner, member.name), isObject ? "}," : "}");
  const name = key(member.name);
  if (member.parameters !== undefined) {
    return write(
      earlier.length > 0 ? `${name}(...args: any[]): any` : `${name}(${member.parameters.join(", ")}): ${member.type}`,
    );
  }
  return spaced([
    write(`get ${name}(): ${member.type}`),
    !member.readonly && write(`set ${name}(value: ${member.type})`),
  ]);
}

function constructorOf(
  spell: Spelling,
  protocol: Protocol,
  owner: ImplementationClass,
  parent: string | undefined,
): Code {
  const { definition } = owner;
  if (definition.kind === "namespace") return undefined;
  const parameters = owner.isSupplement
    ? [`owner: ${spell.reference(definition.name)}`]
    : definition.constructors
      ? protocol.parameters(definition.constructors.overloads)
      : [];
  // An heir cannot know what its parent's constructor will come to need.
  const superCall = parent && `super(...([] as unknown as ConstructorParameters<typeof ${parent}>));`;
  return superCall
    ? block(`constructor(${parameters.join(", ")}) {`, superCall)
    : parameters.length > 0 && `constructor(${parameters.join(", ")}) {}`;
}

/** Implementation classes to fill in, a file each, and an `index.ts` that installs them. */
export function scaffold(model: Model, options: ScaffoldOptions): Files {
  const spell = new Spelling(model, options.numericSequences === "typed", "Impl.");
  const protocol = new Protocol(spell, "Impl.$Realm");
  const bindings = quote(options.bindings);
  const classes = implementationClasses(model, protocol).filter(({ name }) => name !== "DOMException");
  const identifiers = new Names((name) => reservedWords.includes(name));
  const paths = fileNames();
  paths.take("index");
  const named = new Map(
    classes.map((owner) => [
      owner,
      { identifier: identifiers.take(`${owner.name}Impl`), path: paths.take(owner.name.slice(0, 100)) },
    ]),
  );
  const importOf = (owner: ImplementationClass): string =>
    `import { ${named.get(owner)!.identifier} } from "./${named.get(owner)!.path}.js";`;

  const files: Files = new Map();
  for (const declared of classes) {
    const { identifier, path } = named.get(declared)!;
    const parent = declared.parent && named.get(declared.parent);
    // DOMException needs no class, so its heirs provide its members themselves.
    const owner =
      declared.parent && !parent
        ? { ...declared, parent: undefined, members: [...declared.parent.members, ...declared.members] }
        : declared;
    const type = `Impl.${instanceTypeName(spell, owner)}`;
    const members = [
      constructorOf(spell, protocol, owner, parent?.identifier),
      ...owner.members.filter(({ optional }) => !optional).map((member) => stub(owner, member)),
    ];
    const code =
      owner.definition.kind === "namespace"
        ? block(`export const ${identifier}: ${type} = {`, spaced(members), "};")
        : block(
            `export class ${identifier}${parent ? ` extends ${parent.identifier}` : ""} implements ${type} {`,
            spaced(members),
          );
    const text = print(
      spaced([[`import type { Impl } from ${bindings};`, parent && importOf(declared.parent!)], code]),
    );
    files.set(`${path}.ts`, text);
  }
  files.set(
    "index.ts",
    print(
      spaced([
        [`import { type Implementations, install } from ${bindings};`, classes.map(importOf)],
        block(
          "export const implementations = {",
          classes.map((owner) => `${key(owner.name)}: ${named.get(owner)!.identifier},`),
          "} satisfies Implementations;",
        ),
        "export const realm = install(globalThis, { implementations });",
      ]),
    ),
  );
  return files;
}
