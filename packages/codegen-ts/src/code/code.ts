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
  if (!Array.isArray(code)) return code ? mentions((code as { indented: Code }).indented, pattern) : false;
  for (let i = 0; i < code.length; i++) if (code[i] && mentions(code[i] as Code, pattern)) return true;
  return false;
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
  const pieces: string[] = [];
  const margins = ["\n"];
  const visit = (part: Code, depth: number): void => {
    if (typeof part === "string") pieces.push(part === "" ? "\n" : margins[depth]!, part);
    else if (Array.isArray(part)) for (let i = 0; i < part.length; i++) visit(part[i] as Code, depth);
    else if (part) {
      margins[depth + 1] ??= margins[depth] + indentation;
      visit((part as { indented: Code }).indented, depth + 1);
    }
  };
  visit(code, 0);
  if (pieces.length === 0) return "";
  pieces[0] = pieces[0]!.slice(1);
  pieces.push("\n");
  return pieces.join("");
}
