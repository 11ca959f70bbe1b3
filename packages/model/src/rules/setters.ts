import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { components } from "../graph.js";
import { see } from "../reporter.js";
import { UNKNOWN, withoutNull } from "../basic-types.js";
import { ancestry, type Entity } from "../scope.js";
import { quoteType } from "../words.js";
import { isRegularAttribute } from "./attributes.js";
import { findMember, isOpaque, ownMembers, validAttribute } from "./lookup.js";
import type { Rule } from "./rule.js";

function forwardedTo({ scope, types }: Context, member: syntax.Attribute): Entity | undefined {
  const type = withoutNull(types.heldBy(member));
  return type.kind === "interface" ? scope.entities.get(type.name) : undefined;
}

/** The attribute that an assignment to this one is forwarded to. */
function targetOf(context: Context, member: syntax.Attribute): syntax.Attribute | undefined {
  const name = validAttribute(context, member, "PutForwards")?.value?.items[0];
  if (name === undefined) return undefined;
  return findMember(context, forwardedTo(context, member), name, isRegularAttribute)?.member as
    | syntax.Attribute
    | undefined;
}

function checkForwarding(context: Context, member: syntax.Attribute, attribute: syntax.ExtendedAttribute): void {
  const { reporter, types, speller } = context;
  const type = types.heldBy(member);
  const entity = forwardedTo(context, member);
  const name = attribute.value!.items[0];
  if (!entity) {
    if (type === UNKNOWN) return;
    const message = `[PutForwards] needs an interface type, and ${quoteType(type)} is not one.`;
    reporter.reject("put-forwards-type", attribute, message, { help: "Remove it, or change the type." });
  } else if (!targetOf(context, member) && !isOpaque(context, entity)) {
    const names = () =>
      ancestry(entity).flatMap((e) =>
        e.members
          .map((p) => p.member)
          .filter(isRegularAttribute)
          .map((m) => m.name),
      );
    const help = speller.help(`attribute of ${entity.name}`, name, names, "Name one of its regular attributes.");
    reporter.report(
      "put-forwards-target",
      attribute,
      `\`${entity.name}\` has no attribute \`${name}\` to forward to.`,
      { help },
    );
  } else if (
    targetOf(context, member) &&
    !ownMembers(context, entity, name).some((p) => isRegularAttribute(p.member))
  ) {
    const message = `\`${entity.name}\` inherits \`${name}\`, but [PutForwards] needs an attribute that it declares.`;
    const help = `Declare \`${name}\` on \`${entity.name}\` too.`;
    reporter.report("put-forwards-inherited", attribute, message, {
      help,
      related: see(targetOf(context, member)!, "inherited from here"),
    });
  }
  if (entity && type.kind === "nullable") {
    const message = `[PutForwards] needs an interface type, and ${quoteType(type)} is nullable.`;
    reporter.report("put-forwards-nullable", attribute, message, { help: "Remove it, or the `?`." });
  }
}

/** The extended attributes that give a read-only attribute a setter. */
export const setters: Rule = {
  site(context, { kind, node }) {
    if (kind !== "member" || node.kind !== "attribute" || node.extendedAttributes.length === 0) return;
    for (const name of ["PutForwards", "Replaceable", "LegacyLenientSetter"]) {
      const attribute = validAttribute(context, node, name);
      if (attribute && !node.readonly) {
        const message = `[${name}] needs a read-only attribute: \`${node.name}\` has a setter of its own.`;
        context.reporter.reject("setter-on-writable", attribute, message, { help: "Add `readonly`, or remove it." });
      } else if (attribute && name === "PutForwards") {
        checkForwarding(context, node, attribute);
      }
    }
  },

  all(context, interfaces) {
    const forwarders = interfaces
      .flatMap(({ members }) => members.map(({ member }) => member))
      .filter((member) => member.kind === "attribute" && targetOf(context, member)) as syntax.Attribute[];
    const cycles = components(forwarders, (member) => [targetOf(context, member) ?? []].flat());
    for (const member of forwarders) {
      if (cycles.get(targetOf(context, member)!) !== cycles.get(member)) continue;
      const message = `An assignment to \`${member.name}\` is forwarded in a circle.`;
      const help = "End the chain at a writable attribute.";
      context.reporter.report("put-forwards-cycle", validAttribute(context, member, "PutForwards")!, message, { help });
    }
  },
};
