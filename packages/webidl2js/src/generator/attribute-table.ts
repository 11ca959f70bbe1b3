// A style declaration has over a thousand attributes that differ by their names alone. Each shape's code is written once.
import {
  accessors,
  block,
  type Code,
  type Convention,
  type Converters,
  Owner,
  print,
  quote,
} from "@webidlc/codegen-ts/internal";
import type { Attribute, Interface } from "@webidlc/model";
import { isReflected } from "./hooks.js";

/** Below this, accessors of their own cost a realm little, and are faster to call. */
const manyAttributes = 32;

/** The name under which a shape's code is generated, and the parameter that then takes its place. */
const parameter = "attributeName$";

/** Whether the accessors use the name only to reach the implementation's property and to word an error. */
function isPlain(attribute: Attribute, { exposure }: Interface): boolean {
  const { meaning, name, type } = attribute;
  return (
    ["string", "integer", "float", "boolean"].includes(type.kind) &&
    meaning.home === "prototype" &&
    meaning.enumerable &&
    !(meaning.unscopable || meaning.redeclared || meaning.takesRealm || isReflected(attribute)) &&
    (meaning.cache ?? meaning.implementedAs ?? attribute.supplement) === undefined &&
    !(name in Object.prototype) &&
    JSON.stringify(attribute.exposure) === JSON.stringify(exposure)
  );
}

/** Whether an interface is nothing but many plain attributes. */
export function fitsTable(definition: Interface): boolean {
  const { attributes, operations, constants, collections, stringifier } = definition;
  return (
    attributes.length >= manyAttributes &&
    operations.length + constants.length + collections.length === 0 &&
    stringifier === undefined &&
    attributes.every((attribute) => isPlain(attribute, definition))
  );
}

/** For code outside the binding's class, which cannot read the brand itself. */
class Outsider extends Owner {
  override receiver(): string {
    return `const self = ${this.module.call("checkedReceiver", `${this.className}.unwrap(this ?? global)`)};`;
  }
}

/** The accessors, for a function that is given the name. */
function shapeOf(owner: Owner, attribute: Attribute): string {
  return print(accessors(owner, { ...attribute, name: parameter }), "\t")
    .replaceAll(`et ${parameter}(`, () => `et [${parameter}](`)
    .replaceAll(`.${parameter}`, () => `[${parameter}]`)
    .replaceAll(quote(parameter), () => parameter);
}

/** Writes a function for each shape, and gives the items of the runtime's `AttributeRuns`. */
export function attributeTable(converters: Converters, convention: Convention, definition: Interface): Code {
  const owner = new Outsider(converters, convention, definition);
  const functions = new Map<string, string>();
  const runs: [shape: string, ...names: string[]][] = [];
  for (const attribute of definition.attributes) {
    const shape = shapeOf(owner, attribute);
    if (!functions.has(shape)) functions.set(shape, `accessors$${functions.size + 1}`);
    if (runs.at(-1)?.[0] !== functions.get(shape)) runs.push([functions.get(shape)!]);
    runs.at(-1)!.push(quote(attribute.name));
  }
  for (const [shape, name] of functions) {
    // Indenting a hook's code would change a template literal in it.
    const lines = shape.includes("`") ? shape : shape.trimEnd().split("\n");
    owner.module.add(
      block(`function ${name}(scope, ${parameter}) {`, [
        "const { realm } = scope;",
        "const { global } = realm;",
        convention.prologue(owner),
        block("return {", lines, "};"),
      ]),
    );
  }
  return runs.map((run) =>
    block(
      "[",
      run.map((item) => `${item},`),
      "],",
    ),
  );
}
