// The class that stands for an interface or namespace in every realm. An interface's class has the private field that is
// its brand, and its members are written inside the class so that each reads that field itself.
import { block, type Code, spaced } from "../code/code.js";
import { quote } from "../code/text.js";
import { isForeign } from "../queries/definitions.js";
import { defineBody } from "./definition.js";
import { everywhere, narrowerExposure } from "./exposure.js";
import type { Owner } from "./owner.js";

function brand(owner: Owner): Code[] {
  const { classes, module, className } = owner;
  const parent = owner.lineage[1];
  const parameters = `wrapper${module.ts(": object")}, ${module.typed("impl")}`;
  return [
    `${module.ts("readonly ")}${module.typed("#impl")};`,
    block(`constructor(${parameters}) {`, ["super(wrapper);", "this.#impl = impl;"]),
    block(`static stamp(${parameters})${module.ts(": void")} {`, [
      parent !== undefined && !isForeign(parent) && `${classes.use(module, parent.name)}.stamp(wrapper, impl);`,
      `new ${className}(wrapper, impl);`,
    ]),
    block(
      `static unwrap(value${module.ts(": unknown")})${module.typed("")} {`,
      `return ${module.call("isObject", "value")} && #impl in value ? value.#impl : undefined;`,
    ),
  ];
}

export function writeBinding(owner: Owner): void {
  const { definition, module, className, isExtension } = owner;
  const hasBrand = definition.kind === "interface" && !isExtension;
  const parent = hasBrand ? definition.parent : undefined;
  const exposed = isExtension ? undefined : narrowerExposure(module, definition.exposure, everywhere);
  const field = `static ${module.ts("readonly ")}`;
  module.add(
    block(
      `class ${className} extends ${module.runtime(hasBrand ? "Stamp" : "Unbranded")} {`,
      spaced([
        [
          `${field}id = ${quote(definition.name)};`,
          `${field}parent = ${parent === undefined ? "undefined" : quote(parent)};`,
        ],
        ...(hasBrand ? brand(owner) : []),
        block(
          `static exposed(${exposed === undefined ? "" : module.typed("realm", "Realm")})${module.ts(": boolean")} {`,
          `return ${exposed ?? "true"};`,
        ),
        block(`static define(${module.typed("scope", "Scope")})${module.ts(": void")} {`, defineBody(owner)),
      ]),
    ),
  );
}
