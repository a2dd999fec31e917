import { expect, test } from 'vitest';
import { file, fuzz, mutate, outcomeOf, readInChunks } from './support.js';

const digits = (count, { below }) => Array.from({ length: count }, () => below(10)).join('');
const two = (limit, { below }) => String(1 + below(limit)).padStart(2, '0');
const MARKS = [',', ';', '\t', '"', '""', '\n', '\r\n', '\r', ' ', '-', '.', 'e', '0', 'é', '😀', '\\', '#', '\0'];

const CELLS = [
  (random) => String(random.below(2000) - 1000),
  (random) => `${random.pick(['', '-'])}${1 + random.below(9)}${digits(random.below(22), random)}`,
  (random) =>
    `${random.pick(['', '-'])}${random.below(10 ** random.below(15))}.${digits(1 + random.below(random.pick([3, 20])), random)}`,
  (random) => `${random.below(10)}.${digits(1 + random.below(6), random)}e${random.below(60) - 30}`,
  (random) => `${1000 + random.below(9000)}-${two(12, random)}-${two(28, random)}`,
  (random) =>
    `${1000 + random.below(9000)}-01-${two(31, random)} ${two(23, random)}:${two(59, random)}:00.${digits(1 + random.below(9), random)}`,
  (random) => `${two(28, random)}/${two(12, random)}/2025`,
  (random) => random.pick(['true', 'false']),
  (random) => Array.from({ length: random.below(6) }, () => random.pick([...MARKS, 'a', 'bc', 'word'])).join(''),
];

function randomCsv(random) {
  const kinds = Array.from({ length: 1 + random.below(4) }, () => random.pick(CELLS));
  const quoting = random.pick([0, 0.05, 0.5]);
  const cell = (kind) => {
    const text = random.chance(0.1) ? '' : (random.chance(0.02) ? random.pick(CELLS) : kind)(random);
    return /[",\r\n]/.test(text) || random.chance(quoting) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const rows = [kinds.map((_, i) => `c${i}`), ...Array.from({ length: random.below(30) }, () => kinds.map(cell))];
  const lineEnd = random.pick(['\n', '\r\n', '\r']);
  return mutate(rows.map((row) => row.join(',')).join(lineEnd) + random.pick([lineEnd, '']), MARKS, random);
}

/** A second opinion, by regular expression: the rows below the header, or nothing if the text is malformed. */
function plainRows(text) {
  const field = /(?:"((?:[^"]|"")*)" *|([^",\r\n][^,\r\n]*|))(,|\r\n?|\n|$)/y;
  const rows = [];
  for (let row = []; field.lastIndex < text.length || row.length > 0; ) {
    const parts = field.exec(text);
    if (!parts) return undefined;
    row.push({
      value: parts[1]?.replaceAll('""', '"') ?? (parts[2] || null),
      isFilled: parts[1] !== undefined || /[^ ]/.test(parts[2]),
    });
    if (parts[3] === ',') continue;
    if (row.some(({ isFilled }) => isFilled)) rows.push(row.map(({ value }) => value));
    row = [];
  }
  return rows.slice(1);
}

const withoutZeros = (text) =>
  text
    .trim()
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '')
    .replace(/^(-?)\./, '$10.')
    .replace(/^-0$/, '0');

/** An inferred value may be spelled another way, but it is the value that was written. */
function expectSameValue(value, written, column) {
  if (value === null) expect(written?.trim() ?? '').toBe('');
  else if (column.endsWith('STRING')) expect(value).toBe(written);
  else if (/\d[ ,/]\d{2}|^\d+[-.]\d+[-.]/.test(written) && !/^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d+)?)?$/.test(written))
    return;
  else if (column.endsWith('DOUBLE')) expect(Number(value)).toBe(Number(written));
  else if (!/^\s*\d{4}-\d\d-\d\d\s*$/.test(written) || column.endsWith('DATE'))
    expect(withoutZeros(value)).toBe(withoutZeros(written));
}

test('any text gives a table or a clean error, and the same one wherever the chunks end', { timeout: 0 }, () =>
  fuzz(150, async (random) => {
    const text = randomCsv(random);
    const path = file('fuzz.csv', text);
    const guessed = await outcomeOf(readInChunks(path, {}, 2 ** 20));
    expect(await outcomeOf(readInChunks(path, {}, 1 + random.below(80), random.pick([0, 2 ** 30])))).toEqual(guessed);

    const expected = plainRows(text);
    const table = await outcomeOf(
      readInChunks(path, { delimiter: ',', header: 'true', skip: '0' }, 1 + random.below(80)),
    );
    if (!expected) expect(table.error).toMatch(/line \d+: /);
    else if (table.error) expect(table.error).toMatch(/too long|cut off|is empty/);
    else if (/^c0(,c\d)*[\r\n]/.test(text)) {
      expect(table.rows.length).toBe(expected.length);
      for (const [i, row] of table.rows.entries()) {
        for (const [j, value] of row.entries()) expectSameValue(value, expected[i][j] ?? null, table.columns[j]);
      }
    }
  }),
);

test('any bytes give a table or a clean error', { timeout: 0 }, () =>
  fuzz(60, async (random) => {
    const bytes = Buffer.from(randomCsv(random), random.pick(['utf8', 'latin1', 'utf16le']));
    for (let edits = random.below(4); edits > 0; edits--) bytes[random.below(bytes.length)] = random.below(256);
    const options = random.pick([
      {},
      { escape: '\\' },
      { comment: '#' },
      { delimiter: ',,' },
      { null_text: 'a' },
      { keep_empty_rows: 'true' },
      { quote: '' },
    ]);
    const outcome = await outcomeOf(readInChunks(file('bytes.csv', bytes), options, 1 + random.below(200)));
    if (outcome.error) expect(outcome.error).toMatch(/^Cannot read '.*bytes\.csv'/);
    else expect(outcome.rows.flat().join()).not.toContain('\ufffd');
  }),
);
