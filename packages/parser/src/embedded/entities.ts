import type * as Entities from "entities/decode";
import type { Excerpt } from "./excerpt.js";
import { load } from "./load.js";

const ENTITY = /&(?:#[Xx][\dA-Fa-f]+|#\d+|[A-Za-z][A-Za-z\d]*);?/g;

let entities: typeof Entities | undefined;

function appendEntity(excerpt: Excerpt, start: number, written: string): void {
  entities ??= load<typeof Entities>("entities/decode");
  const decoded = entities.decodeHTML(written);
  const end = start + written.length;
  // Without its semicolon an entity can run into a name, as in `&ltNode`, and that name keeps its own place.
  const rest = written.endsWith(decoded.slice(1)) ? decoded.length - 1 : 0;
  excerpt.append(start, end - rest, decoded.slice(0, decoded.length - rest)).append(end - rest, end);
}

/** Adds a page's text between two offsets, with its entities decoded. */
export function appendText(excerpt: Excerpt, start: number, end: number): Excerpt {
  let copied = start;
  for (const entity of excerpt.origin.text.slice(start, end).matchAll(ENTITY)) {
    excerpt.append(copied, start + entity.index);
    copied = start + entity.index + entity[0].length;
    appendEntity(excerpt, start + entity.index, entity[0]);
  }
  return excerpt.append(copied, end);
}
