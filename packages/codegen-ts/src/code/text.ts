// Everything from the IDL reaches generated code through these functions, so that it stays text.

const identifierName = /^[A-Za-z_$][\w$]*$/;

export function isIdentifierName(name: string): boolean {
  return identifierName.test(name);
}

/** A string literal in printable ASCII, which is also safe inside a script element. */
export function quote(text: string): string {
  if (/^[\w$ .-]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(/[^ -;=-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function list(texts: readonly string[]): string {
  return `[${texts.map(quote).join(", ")}]`;
}

export function literal(value: undefined | null | boolean | number | bigint | string): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A key in an object literal, class or type. */
export function key(name: string): string {
  if (name === "__proto__") return `[${quote(name)}]`;
  return isIdentifierName(name) && name !== "new" ? name : quote(name);
}

export function access(object: string, name: string): string {
  return isIdentifierName(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;
}

/** Characters that are safe in an identifier, a comment and a file name. */
export function sanitise(name: string): string {
  return name.replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
}

export function capitalise(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
