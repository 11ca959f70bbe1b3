// jsdom's npm package has bindings but no IDL. This rebuilds IDL for it: types come from @webref/idl, and the
// bindings say which definitions and members exist, and which extended attributes they were generated with.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { brackets, identifier, namesAmong, printValue, TypePrinter } from "./printer.ts";
import { type Member, merge, type Merged, valuesOf, webrefDefinitions } from "./webref.ts";

const interfaceAttributes = new Set(["LegacyUnenumerableNamedProperties", "LegacyOverrideBuiltIns"]);
const memberAttributes = new Set(["LegacyUnforgeable", "LegacyLenientThis", "Unscopable", "Replaceable"]);

/** The generated code of each member, by its head: `get id`, `set id`, `static abort`, `click`, `constructor`. */
function codeByHead(code: string): Map<string, string> {
  const methods = code.matchAll(/^( {4}| {6})((?:static )?(?:[gs]et )?)"?([\w-]+)"?\(.*\) \{$[^]*?^\1\}/gm);
  return new Map(Array.from(methods, ([body, , prefix, name]) => [prefix + name, body]));
}

function attributesOf(member: Member | undefined, code: string): (string | false | undefined)[] {
  const reflected = /_reflectGetTheContentAttribute\(("[^"]+")\)/.exec(code)?.[1];
  const forwarded = /Reflect\.set\(Q, "(\w+)"/.exec(code)?.[1];
  return [
    ...namesAmong(member?.extAttrs ?? [], memberAttributes),
    code.includes("ceReactionsPreSteps") && "CEReactions",
    code.includes("getSameObject") && "SameObject",
    /Impl\.implementation\.\w+\(globalObject/.test(code) && "WebIDL2JSCallWithGlobal",
    reflected && `Reflect=${reflected}`,
    forwarded && `PutForwards=${forwarded}`,
  ];
}

class InterfacePrinter {
  readonly #code: string;
  readonly #heads: Map<string, string>;
  readonly #types: TypePrinter;

  constructor(code: string, types: TypePrinter) {
    this.#code = code;
    this.#heads = codeByHead(code);
    this.#types = types;
  }

  #attribute(name: string, member?: Member): string | undefined {
    const prefix = member?.special === "static" ? "static " : "";
    const getter = this.#heads.get(`${prefix}get ${name}`);
    if (!getter) return undefined;
    const setter = this.#heads.get(`${prefix}set ${name}`) ?? "";
    const isWritable = setter !== "" && !setter.includes("Reflect.set(Q") && !member?.readonly;
    const stringifies = member?.special === "stringifier" && this.#heads.has("toString");
    const type = member ? this.#types.type(member.idlType) : typeFromSetter(name, setter);
    const attributes = brackets(attributesOf(member, getter + setter));
    return `${attributes}${stringifies ? "stringifier " : prefix}${isWritable ? "" : "readonly "}attribute ${type} ${identifier(name)}`;
  }

  #operation(member: Member): string | undefined {
    const { name, special = "" } = member;
    if (special === "stringifier") return this.#heads.has("toString") ? "stringifier" : undefined;
    const code = this.#heads.get(special === "static" ? `static ${name}` : name);
    const attributes = attributesOf(member, code ?? "");
    const isProperty = special !== "" && special !== "static" && this.#hasSpecial(member);
    if (!code && !(isProperty && !name)) return undefined;

    if (isProperty && special === "getter") attributes.push(this.#unsupportedValue(member));
    if (isProperty && !name) attributes.push(...namesAmong(member.extAttrs, new Set(["CEReactions"])));
    const keyword = isProperty || special === "static" ? `${special} ` : "";
    const signature = `${this.#types.type(member.idlType)} ${identifier(name)}${this.#types.arguments(member.arguments)}`;
    return `${brackets(attributes)}${keyword}${signature}`;
  }

  #hasSpecial(member: Member): boolean {
    return this.#code.includes(isIndexed(member) ? "supportedPropertyIndices" : "supportedPropertyNames");
  }

  #unsupportedValue(getter: Member): string | undefined {
    const variable = isIndexed(getter) ? "indexedValue" : "namedValue";
    const value = new RegExp(`${variable} !== (null|undefined)`).exec(this.#code)?.[1];
    return value && `WebIDL2JSValueAsUnsupported=_${value}`;
  }

  #member(member: Member): string | undefined {
    switch (member.type) {
      case "attribute":
        return this.#attribute(member.name, member);
      case "operation":
        return this.#operation(member);
      case "const":
        if (!this.#code.includes(`${member.name}: `)) return undefined;
        return `const ${this.#types.type(member.idlType)} ${member.name} = ${printValue(member.value)}`;
      case "constructor":
        if (!this.#heads.get("constructor")?.includes("exports.setup")) return undefined;
        return `constructor${this.#types.arguments(member.arguments)}`;
      case "iterable":
        if (!this.#code.includes("forEach")) return undefined;
        return `iterable<${[member.idlType]
          .flat()
          .map((type) => this.#types.type(type))
          .join(", ")}>`;
      default:
        return undefined;
    }
  }

  print(name: string, standard: Merged | undefined): string {
    const members = standard?.members ?? [];
    const lines = members.map((member) => this.#member(member));

    // What the standards lack, or keep on another interface.
    const known = new Set(members.map((member) => member.name));
    for (const [head, code] of this.#heads) {
      const [, isGetter, member] = /^(get )?(.*)/.exec(head)!;
      if (known.has(member) || /^(set |static |constructor$|toString$|keys$|values$|entries$|forEach$)/.test(head))
        continue;
      if (isGetter) lines.push(this.#attribute(member));
      else if (code.includes(`[implSymbol].${member}(`))
        lines.push(`${brackets(attributesOf(undefined, code))}any ${member}(any... values)`);
    }

    const exposed = /^const exposed = new Set\(\[(.*)\]\)/m.exec(this.#code)![1].replaceAll('"', "");
    const aliases = standard?.definition.extAttrs.filter((each) => each.name === "LegacyWindowAlias").flatMap(valuesOf);
    const alias = aliases?.find((each) => this.#code.includes(`"${each}"`));
    const attributes = brackets([
      `Exposed=(${exposed})`,
      ...namesAmong(standard?.definition.extAttrs ?? [], interfaceAttributes),
      alias && `LegacyWindowAlias=${alias}`,
      !this.#code.includes("Object.defineProperty(globalObject, interfaceName") && "LegacyNoInterfaceObject",
      this.#heads.get("constructor")?.includes("HTMLConstructor") && "HTMLConstructor",
    ]);
    const parent = /^ {2}class \w+ extends globalObject\.(\w+)/m.exec(this.#code)?.[1];
    return block(`${attributes}interface ${name}${parent ? ` : ${parent}` : ""}`, lines);
  }
}

const isIndexed = (member: Member): boolean => member.arguments[0].idlType.idlType === "unsigned long";

function typeFromSetter(name: string, setter: string): string {
  const converted = /conversions\["([\w ]+)"\]/.exec(setter)?.[1];
  if (converted)
    return `${brackets([setter.includes("treatNullAsEmptyString") && "LegacyNullToEmptyString"])}${converted}`;
  return name.startsWith("on") && setter.includes("EventHandlerNonNull") ? "EventHandlerNonNull?" : "any";
}

function block(head: string, lines: readonly (string | undefined)[]): string {
  return `${head} {\n${[...new Set(lines)].map((line) => (line ? `  ${line};\n` : "")).join("")}};\n`;
}

function printOther(name: string, code: string, standard: Merged | undefined, types: TypePrinter): string {
  const values = /enumerationValues = new Set\(\[([^\]]*)\]/.exec(code)?.[1];
  if (values) return `enum ${name} { ${values} };\n`;

  if (code.includes("_convertInherit")) {
    const parent = /^ {2}([A-Z]\w+)\._convertInherit\(/m.exec(code)?.[1];
    const fields = Array.from(code.matchAll(/const key = "(\w+)"/g), ([, key]) => {
      const field = standard?.members.find((member) => member.name === key);
      return field ? types.slot(field) : `any ${key}`;
    });
    return block(`dictionary ${name}${parent ? ` : ${parent}` : ""}`, fields);
  }

  if (!standard) throw new Error(`@webref/idl does not define jsdom's ${name}`);
  const { definition, members } = standard;
  if (definition.type === "callback") {
    const attributes = brackets(definition.extAttrs.map((attribute) => attribute.name));
    return `${attributes}callback ${name} = ${types.type(definition.idlType)} ${types.arguments(definition.arguments)};\n`;
  }
  const lines = members.map((member) =>
    member.type === "const"
      ? `const ${types.type(member.idlType)} ${member.name} = ${printValue(member.value)}`
      : `${types.type(member.idlType)} ${member.name}${types.arguments(member.arguments)}`,
  );
  return block(`${brackets([members.length > 1 && "Exposed=Window"])}callback interface ${name}`, lines);
}

/** IDL text by the folder of `lib/jsdom/living` that holds its implementations. */
export function deriveJsdomIdl(jsdom: string): Map<string, string> {
  const generated = join(jsdom, "lib/generated/idl");
  const names = readdirSync(generated)
    .map((file) => basename(file, ".js"))
    .filter((name) => name !== "utils");
  const platform = merge(webrefDefinitions());
  const types = new TypePrinter(platform, new Set(names));

  const texts = new Map<string, string>();
  for (const name of names) {
    const code = readFileSync(join(generated, `${name}.js`), "utf8");
    const folder = /^const Impl = require\(".*\/living\/(.*)\/[^/]+"\)/m.exec(code)?.[1];
    const text = folder
      ? new InterfacePrinter(code, types).print(name, platform.get(name))
      : printOther(name, code, platform.get(name), types);
    texts.set(folder ?? "webidl", (texts.get(folder ?? "webidl") ?? "") + text);
  }
  return texts;
}
