import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { ancestry } from "../scope.js";
import type { Rule } from "./rule.js";

/** The standard's DOMException names table, less `QuotaExceededError`, which it has since made an interface. */
const BASE_NAMES = new Set(
  `IndexSize HierarchyRequest WrongDocument InvalidCharacter NoModificationAllowed NotFound NotSupported InUseAttribute
   InvalidState Syntax InvalidModification Namespace InvalidAccess TypeMismatch Security Network Abort URLMismatch Timeout
   InvalidNodeType DataClone Encoding NotReadable Unknown Constraint Data TransactionInactive ReadOnly Version Operation
   NotAllowed OptOut`
    .split(/\s+/)
    .map((name) => `${name}Error`),
);

function isMessage({ types }: Context, argument: syntax.Argument | undefined): boolean {
  if (argument?.name !== "message" || argument.default?.kind !== "string" || argument.default.value !== "")
    return false;
  const type = types.heldBy(argument);
  return type.kind === "string" && type.name === "DOMString";
}

/** Interfaces that derive from DOMException. */
export const exceptions: Rule = {
  interface(context, { name, main, parent, members }) {
    if (!ancestry(parent).some((ancestor) => ancestor.name === "DOMException")) return;
    const { reporter } = context;
    if (!name.endsWith("Error") || BASE_NAMES.has(name)) {
      const fault = BASE_NAMES.has(name) ? "is the name of a plain `DOMException`" : "does not end in `Error`";
      const message = `\`${name}\` derives from \`DOMException\`, but its name ${fault}.`;
      reporter.report("exception-name", main, message, { help: "Rename it." });
    }

    const help = 'Declare `constructor(optional DOMString message = "");`, with any other arguments after that.';
    const constructors = members.map(({ member }) => member).filter((member) => member.kind === "constructor");
    if (constructors.length === 0) {
      reporter.report(
        "exception-constructor",
        main,
        `\`${name}\` derives from \`DOMException\`, so it needs a constructor.`,
        { help },
      );
    }
    for (const node of constructors.filter((each) => !isMessage(context, each.arguments[0]))) {
      reporter.report("exception-message", node, "The constructor of an exception takes an optional `message` first.", {
        help,
      });
    }
  },
};
