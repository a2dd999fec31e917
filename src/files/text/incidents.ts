import { counted } from '../../errors/wording.js';
import type { Content } from '../io/decode.js';
import { lineAt } from './read-chunks.js';
import type { Incident, Tally } from './split.js';

interface Count {
  count: number;
  readonly files: Set<Content>;
  readonly offset: number;
}

const WORDINGS: Readonly<Record<Incident, (count: number, place: string) => string>> = {
  emptyRow: (count, place) =>
    `Skipped ${counted(count, 'empty row')} in ${place}; read_csv(…, keep_empty_rows => true) keeps such rows as NULLs.`,
  shortRow: (count, place) => `Filled ${counted(count, 'short row')} with NULLs in ${place}.`,
  droppedRow: (count, place) => `Skipped ${counted(count, 'malformed row')} in ${place}.`,
  mendedRow: (count, place) => `Kept only what fits of ${counted(count, 'malformed row')} in ${place}.`,
  badValue: (count, place) => `Read ${counted(count, 'malformed value')} as NULL in ${place}.`,
  codePage: (_, place) => `Read ${place} as Windows-1252, since it is not UTF-8; the option encoding names another.`,
};

export const describeIncident = (incident: Incident, count: number, place: string): string =>
  WORDINGS[incident](count, place);

/** Sums up what was skipped or mended in a pass over some files, to tell the user once. */
export class Incidents {
  private readonly counts = new Map<Incident, Count>();

  add(content: Content, chunkOffset: number, tally: Tally): void {
    for (const [incident, { count, offset }] of Object.entries(tally)) {
      const sum = this.counts.get(incident as Incident) ?? { count: 0, files: new Set(), offset: chunkOffset + offset };
      sum.count += count;
      sum.files.add(content);
      this.counts.set(incident as Incident, sum);
    }
  }

  async describe(): Promise<string[]> {
    const notices: string[] = [];
    for (const [incident, { count, files, offset }] of this.counts) {
      const [first] = files;
      const isPlaced = incident !== 'emptyRow' && incident !== 'codePage';
      const line = isPlaced ? ` (${count > 1 ? 'first ' : ''}at line ${await lineAt(first, offset)})` : '';
      const others = files.size > 1 ? ` and ${counted(files.size - 1, 'more file')}` : '';
      notices.push(describeIncident(incident, count, `'${first.file.name}'${line}${others}`));
    }
    return notices;
  }
}
