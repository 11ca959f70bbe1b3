/** Lines of code. A string is one line; `false` and `undefined` are left out, so that parts can be conditional. */
export type Code = string | false | undefined | readonly Code[] | { readonly indented: Code };

export function block(open: string, body: Code, close = "}"): Code {
  return [open, { indented: body }, close];
}

export function tryCatch(body: Code, handler: string): Code {
  return ["try {", { indented: body }, `} catch (error) { ${handler} }`];
}

/** `if`, on one line where the body is one line. */
export function when(condition: string, body: Code): Code {
  return typeof body === "string" ? `if (${condition}) ${body}` : block(`if (${condition}) {`, body);
}

/** Drops a jump that is the last statement anyway. */
export function withoutFinal(jump: string, code: Code): Code {
  if (code === jump) return undefined;
  return Array.isArray(code) && code.length > 0
    ? [...(code as Code[]).slice(0, -1), withoutFinal(jump, code.at(-1))]
    : code;
}

/** The parts that are present, with an empty line between each two. */
export function spaced(parts: readonly Code[]): Code {
  const present = parts.filter(
    (part) => part !== false && part !== undefined && !(Array.isArray(part) && part.length === 0),
  );
  return present.map((part, index) => (index === 0 ? part : ["", part]));
}

/** Whether any line matches. */
export function mentions(code: Code, pattern: RegExp): boolean {
  if (typeof code === "string") return pattern.test(code);
  if (Array.isArray(code)) return (code as Code[]).some((part) => mentions(part, pattern));
  return code ? mentions((code as { indented: Code }).indented, pattern) : false;
}

/** `name { a, b };` on one line if that is short, else with a line for each item. */
export function braced(before: string, items: readonly string[], after: string): Code {
  const line = `${before}{ ${items.join(", ")} }${after}`;
  return line.length <= 120
    ? line
    : block(
        `${before}{`,
        items.map((item) => `${item},`),
        `}${after}`,
      );
}

export function print(code: Code, indentation = "  "): string {
  // Joining gives a flat string. Appending would keep every piece alive until the file is written.
  const lines: string[] = [];
  const visit = (part: Code, indent: string): void => {
    if (typeof part === "string") lines.push(part === "" ? part : indent + part);
    else if (Array.isArray(part)) for (const child of part as Code[]) visit(child, indent);
    else if (part) visit((part as { indented: Code }).indented, indent + indentation);
  };
  visit(code, "");
  lines.push("");
  return lines.join("\n");
}
