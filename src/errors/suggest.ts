import { distance } from 'fastest-levenshtein';

/** The hint for an unknown name, if one of the known names is close enough to be a slip. */
export function didYouMean(name: string, known: Iterable<string>, mostEdits?: number): string | undefined {
  const typed = name.toLowerCase();
  let nearest: string | undefined;
  let fewestEdits = (mostEdits ?? Math.min(typed.length - 1, Math.max(2, Math.floor((typed.length - 1) / 2)))) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - typed.length) >= fewestEdits) continue;
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < fewestEdits) [nearest, fewestEdits] = [candidate, edits];
  }
  return nearest === undefined ? undefined : `Did you mean '${nearest}'?`;
}
