// Hooks that tie generated bindings to jsdom's internals. jsdom's own are not in its npm package.
interface HookContext {
  addImport(path: string, name: string): string;
}

interface ReflectedAttribute {
  readonly extAttrs: readonly { readonly name: string; readonly rhs: { readonly value: string } | null }[];
  readonly idlType: { readonly idlType: string; readonly nullable: boolean };
}

const helper = (context: HookContext, file: string, name: string): string =>
  context.addImport(`../../jsdom/living/helpers/${file}`, name);

export const jsdomOptions = {
  suppressErrors: true,

  processCEReactions(this: HookContext, code: string): string {
    return `
      ${helper(this, "custom-elements", "ceReactionsPreSteps")}(globalObject);
      try {
        ${code}
      } finally {
        ${helper(this, "custom-elements", "ceReactionsPostSteps")}(globalObject);
      }`;
  },

  processHTMLConstructor(this: HookContext): string {
    const construct = helper(this, "html-constructor", "HTMLConstructor");
    return `return ${construct}(globalObject, interfaceName, new.target);`;
  },

  /** Exact for strings and booleans. Numbers have no ranges or defaults, and URLs are not resolved. */
  processReflect({ extAttrs, idlType }: ReflectedAttribute, element: string): { get: string; set: string } {
    const quotedName = extAttrs.find(({ name }) => name === "Reflect")!.rhs!.value;
    const content = `${element}._reflectGetTheContentAttribute(${quotedName})`;
    const write = (value: string): string => `${element}._reflectSetTheContentAttribute(${quotedName}, ${value});`;
    const removeIf = (condition: string, otherwise: string): string =>
      `if (${condition}) ${element}._reflectDeleteTheContentAttribute(${quotedName}); else ${write(otherwise)}`;

    if (idlType.idlType === "boolean") return { get: `return ${content} !== null;`, set: removeIf("!V", '""') };
    if (/long|double/.test(idlType.idlType)) return { get: `return Number(${content}) || 0;`, set: write("`${V}`") };
    if (idlType.nullable) return { get: `return ${content};`, set: removeIf("V === null", "V") };
    return { get: `return ${content} ?? "";`, set: write("V") };
  },
};
