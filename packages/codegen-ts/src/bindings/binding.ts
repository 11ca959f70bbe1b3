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
  const canBeGlobal = owner.convention.rebrands?.(owner) ?? false;
  const stamping = `${module.constant("stamping")}.impl`;
  const stamp = `new ${className}(wrapper);`;
  return [
    `${canBeGlobal ? "" : module.ts("readonly ")}${module.typed("#impl")} = ${stamping};`,
    `constructor(wrapper${module.ts(": object")}) { super(wrapper); }`,
    block(`static stamp(${parameters}, isAncestor${module.ts("?: boolean")})${module.ts(": void")} {`, [
      parent !== undefined && !isForeign(parent)
        ? `${classes.use(module, parent.name)}.stamp(wrapper, impl, true);`
        : `${stamping} = impl;`,
      stamp,
      `if (!isAncestor) ${stamping} = undefined;`,
    ]),
    canBeGlobal &&
      block(`static rebrand(${parameters})${module.ts(": void")} {`, [
        `${stamping} = impl;`,
        "if (#impl in wrapper) wrapper.#impl = impl;",
        `else ${stamp}`,
        `${stamping} = undefined;`,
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
  const define = block(`static define(${module.typed("scope", "Scope")})${module.ts(": void")} {`, defineBody(owner));
  module.add(
    hasBrand
      ? block(`class ${className} extends ${module.runtime("Stamp")} {`, spaced([...brand(owner), define]))
      : block(`class ${className} {`, define),
  );
}

/** An expression for the runtime's `Binding` of a definition of the inputs, in the module that has its class. */
export function bindingOf({ definition, module, className }: Owner): string {
  const parent = definition.kind === "interface" ? definition.parent : undefined;
  const condition = narrowerExposure(module, definition.exposure, everywhere);
  const exposed = condition && module.hoist("exposed", `(${module.typed("realm", "Realm")}) => ${condition}`);
  const details = [className, quote(definition.name)];
  if (parent !== undefined || exposed !== undefined) details.push(parent === undefined ? "undefined" : quote(parent));
  if (exposed !== undefined) details.push(exposed);
  return module.call("bindingOf", ...details);
}
