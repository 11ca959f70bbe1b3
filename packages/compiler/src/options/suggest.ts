function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    above = row;
  }
  return above[b.length];
}

const fold = (word: string): string => word.toLowerCase().replace(/[-_]/g, "");

/** A sentence, with a leading space, that names the closest candidate; empty if none is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const typed = fold(word).slice(0, 100);
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const known = fold(candidate);
    const isPrefix = typed.length >= 3 && (known.startsWith(typed) || typed.startsWith(known));
    const distance = Math.min(editDistance(typed, known), isPrefix ? 2 : Infinity);
    if (distance < bestDistance && distance < typed.length && distance < known.length - 1)
      [best, bestDistance] = [candidate, distance];
  }
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}
