const LONGEST = 200;
const MOST = 50_000;

const known = new Map<string, string>();

/**
 * The engine's own copy of a short text. A slice of a file has two bytes a character if anything in that file needs them,
 * and so would every generated module that it became part of. Shared copies are also compared by address.
 */
export function intern(text: string): string {
  let shared = known.get(text);
  if (shared !== undefined || text.length > LONGEST) return shared ?? text;
  const codes: number[] = [];
  for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
  const holder = Object.create(null) as Record<string, true>;
  holder[String.fromCharCode(...codes)] = true;
  [shared] = Object.keys(holder);
  if (known.size >= MOST) known.clear();
  known.set(shared, shared);
  return shared;
}
