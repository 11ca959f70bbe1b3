const LONGEST = 200;
const MOST = 50_000;

const known = new Map<string, string>();

/**
 * One shared copy of a short text. A slice of a file has two bytes a character if anything in that file needs them,
 * and so would every generated module that it became part of. A shared copy is also hashed only once.
 */
export function intern(text: string): string {
  let shared = known.get(text);
  if (shared !== undefined || text.length > LONGEST) return shared ?? text;
  const codes: number[] = [];
  for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
  shared = String.fromCharCode(...codes);
  if (known.size >= MOST) known.clear();
  known.set(shared, shared);
  return shared;
}
