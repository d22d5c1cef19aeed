import { quote } from "../errors.js";

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      next.push(Math.min(row[j] + 1, next[j - 1] + 1, row[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

/** The fix for a word that is not among `choices`. */
export function suggest(word: string, choices: readonly string[]): string {
  const [nearest] = choices
    .map((choice) => ({ choice, edits: editDistance(word.slice(0, 60), choice) }))
    .sort((a, b) => a.edits - b.edits);
  if (!nearest) return "Remove it.";
  const close = nearest.edits <= Math.max(2, Math.min(word.length, 12) / 2);
  return close ? `Did you mean ${quote(nearest.choice)}?` : `Use one of: ${choices.join(", ")}.`;
}
