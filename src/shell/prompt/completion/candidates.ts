export interface Candidate {
  /** As the menu shows it, and as the typed text is matched against it. */
  readonly label: string;
  /** What it puts into the draft. */
  readonly text: string;
}

export interface Completion {
  /** A candidate replaces what lies between here and the cursor. */
  readonly start: number;
  readonly candidates: readonly Candidate[];
}

export const withEnding = (labels: Iterable<string>, ending: string): Candidate[] =>
  [...labels].map((label) => ({ label, text: label + ending }));

/** Those that start with what was typed, in any letter case, each once. */
export function matching(candidates: readonly Candidate[], typed: string): Candidate[] {
  const start = typed.toLowerCase();
  const matches = candidates.filter(({ label }) => label.toLowerCase().startsWith(start));
  const seen = new Set<string>();
  return matches.filter(({ label }) => !seen.has(label) && seen.add(label));
}

export function sharedStart(candidates: readonly Candidate[]): string {
  let shared = candidates[0]?.text ?? '';
  for (const { text } of candidates) {
    while (!text.toLowerCase().startsWith(shared.toLowerCase())) shared = [...shared].slice(0, -1).join('');
  }
  return shared;
}
