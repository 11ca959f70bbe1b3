/** Each search reads every known name, so input with thousands of unknown names gets suggestions for its first few. */
const MAX_SEARCHES = 100;
const MAX_NAME_LENGTH = 100;

/** Edits that turn one text into the other; a swap of two neighbours counts as one. */
function distance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      let cost = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) cost = Math.min(cost, older[j - 2] + 1);
      row.push(cost);
      least = Math.min(least, cost);
    }
    if (least > limit) return least;
    older = previous;
    previous = row;
  }
  return previous[b.length];
}

export class Speller {
  readonly #answers = new Map<string, string | undefined>();

  /** The nearest candidate, if one is near. `topic` names the list of candidates, which is read only when needed. */
  nearest(topic: string, name: string, candidates: () => Iterable<string>): string | undefined {
    const key = `${topic} ${name}`;
    if (this.#answers.has(key)) return this.#answers.get(key);
    if (this.#answers.size >= MAX_SEARCHES || name.length > MAX_NAME_LENGTH) return undefined;

    const wanted = name.toLowerCase();
    let limit = Math.min(3, Math.floor((name.length + 1) / 4));
    let best: string | undefined;
    for (const candidate of candidates()) {
      if (Math.abs(candidate.length - name.length) > limit || candidate === name) continue;
      const edits = distance(wanted, candidate.toLowerCase(), limit);
      if (edits > limit) continue;
      best = candidate;
      limit = edits - 1;
    }
    this.#answers.set(key, best);
    return best;
  }

  /** `advice`, after a question about the nearest candidate if there is one. */
  help(topic: string, name: string, candidates: () => Iterable<string>, advice: string): string {
    const nearest = this.nearest(topic, name, candidates);
    return nearest === undefined ? advice : `Did you mean \`${nearest}\`? ${advice}`;
  }
}
