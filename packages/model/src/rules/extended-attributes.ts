import type { syntax } from "@webidlc/parser";
import { findAttribute } from "../queries.js";
import { see, type Reporter } from "../reporter.js";
import { isCollection, isStatic } from "../scope.js";
import {
  FORMS,
  KNOWN_ATTRIBUTES,
  PLACES,
  RENAMED,
  SUCCESSORS,
  type Form,
  type KnownAttribute,
  type Place,
} from "./known-attributes.js";
import type { Rule, Site } from "./rule.js";

function placeOf(site: Site): Place {
  if (site.kind === "definition") {
    return ("partial" in site.node && site.node.partial ? `partial ${site.node.kind}` : site.node.kind) as Place;
  }
  if (site.kind !== "member") return site.kind;
  const { node, part } = site;
  if (isCollection(node)) return "collection";
  if (node.kind === "constant" || node.kind === "constructor") return node.kind;
  if (isStatic(node)) return `static ${node.kind}`;
  if (part.kind === "namespace") return `namespace ${node.kind}`;
  if (node.kind === "attribute") return "attribute";
  if (part.kind === "callback-interface") return "callback operation";
  return node.name === undefined ? "special operation" : "operation";
}

function formOf({ value, arguments: list }: syntax.ExtendedAttribute): Form | undefined {
  if (list) return value?.kind === "identifier" && !value.isList ? "named-arguments" : undefined;
  if (!value) return "none";
  if (!value.isList) return value.kind;
  if (value.kind === "integer" && value.items.length === 2) return "integer-pair";
  return value.kind === "identifier" && value.items.length > 0 ? "identifier-list" : undefined;
}

function either(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : items[0];
}

function spellings(name: string, { forms, values }: KnownAttribute): string {
  const endings = forms.flatMap((form) => (form === "identifier" && values ? values.map((v) => `=${v}`) : FORMS[form]));
  return either(endings.map((ending) => `\`[${name}${ending}]\``));
}

function newNameOf({ name, value }: syntax.ExtendedAttribute): string | undefined {
  return name === "TreatNullAs" && value?.items[0] === "EmptyString" ? "LegacyNullToEmptyString" : RENAMED.get(name);
}

export const extendedAttributes: Rule = {
  attribute({ reporter, speller }, attribute, site) {
    const { name } = attribute;
    const replacement = newNameOf(attribute);
    const successor = replacement ? `\`[${replacement}]\`` : SUCCESSORS.get(name);
    if (successor) {
      const help = `Write ${successor}, or read the file with \`--dialect legacy\`. \`webidlc migrate\` rewrites such files.`;
      return reporter.reject("old-extended-attribute", attribute, `[${name}] is from an older Web IDL.`, {
        help,
        replacement,
      });
    }

    const known = KNOWN_ATTRIBUTES.get(name);
    if (!known) {
      // These mean something to the webidl2js convention, which is built in lenient mode.
      if (reporter.lenient && name.startsWith("WebIDL2JS")) return;
      const help = speller.help("attribute", name, () => KNOWN_ATTRIBUTES.keys(), "It has no effect.");
      return reporter.report("unknown-extended-attribute", attribute, `[${name}] is not a known extended attribute.`, {
        help,
      });
    }

    const place = placeOf(site);
    if (!known.places.includes(place)) {
      const suitable = known.places.length > 5 ? "" : ` It is for ${either(known.places.map((each) => PLACES[each]))}.`;
      const message = `[${name}] cannot be used on ${PLACES[place]}.`;
      return reporter.reject("extended-attribute-place", attribute, message, { help: `Remove it.${suitable}` });
    }

    const form = formOf(attribute);
    const stranger = known.values && attribute.value?.items.find((item) => !known.values!.includes(item));
    if (!form || !known.forms.includes(form) || stranger !== undefined) {
      const takesNothing = known.forms.length === 1 && known.forms[0] === "none";
      const message = takesNothing
        ? `[${name}] takes no arguments.`
        : `[${name}] is not written in a form that it takes.`;
      const help = `Write ${spellings(name, known)}.`;
      // A stray argument does not change what a flag means, and to lose [SecureContext] over one would be unsafe.
      if (takesNothing) return reporter.report("extended-attribute-arguments", attribute, message, { help });
      return reporter.reject("extended-attribute-form", attribute, message, { help });
    }

    const first = findAttribute(site.node, name)!;
    if (first !== attribute && name !== "LegacyFactoryFunction") {
      const isSame = String(first.value?.items) === String(attribute.value?.items);
      reporter.reject(
        isSame ? "duplicate-extended-attribute" : "contradictory-extended-attribute",
        attribute,
        `[${name}] is given twice.`,
        {
          help: known.forms.includes("identifier-list")
            ? `Give it once, with a list: \`[${name}=(A, B)]\`.`
            : "Remove one.",
          related: see(first, "first given here"),
        },
      );
    }
  },
};

/** Pairs that cannot stand on one construct. The second gives way. */
const EXCLUSIVE = [
  ["PutForwards", "Replaceable"],
  ["PutForwards", "LegacyLenientSetter"],
  ["Replaceable", "LegacyLenientSetter"],
  ["Global", "LegacyFactoryFunction"],
  ["Global", "LegacyOverrideBuiltIns"],
  ["LegacyNoInterfaceObject", "LegacyNamespace"],
  ["LegacyNoInterfaceObject", "LegacyWindowAlias"],
  ["LegacyNamespace", "LegacyWindowAlias"],
];

const IN_A_PAIR = new Set(EXCLUSIVE.flat());

function checkExclusive(reporter: Reporter, list: readonly syntax.ExtendedAttribute[]): void {
  if (list.length < 2) return;
  const valid = list.filter((attribute) => IN_A_PAIR.has(attribute.name) && !reporter.isIgnored(attribute));
  if (valid.length < 2) return;
  for (const [stays, yields] of EXCLUSIVE) {
    const first = valid.find(({ name }) => name === stays);
    for (const second of first ? valid.filter(({ name }) => name === yields) : []) {
      reporter.reject("extended-attribute-conflict", second, `[${yields}] cannot be used together with [${stays}].`, {
        help: "Remove one of them.",
        related: see(first!, `[${stays}] is here`),
      });
    }
  }
}

export const exclusiveAttributes: Rule = {
  site: ({ reporter }, { node }) => checkExclusive(reporter, node.extendedAttributes),
  interface: ({ reporter }, { parts }) =>
    checkExclusive(
      reporter,
      parts.flatMap((part) => part.extendedAttributes),
    ),
};
