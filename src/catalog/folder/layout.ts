import { createHash } from 'node:crypto';

export const CATALOG_FILE = 'catalog.json';
/** The next catalog, until it is renamed over the present one. */
export const NEW_CATALOG_FILE = 'catalog.json.new';
export const DATA_FOLDER = 'data';
export const LAST_FILE_NUMBER = 999_999_999_999;

const DATA_FILE = /^[a-z0-9_]{1,32}-[0-9a-f]{8}-(\d{12})\.parquet$/;
const JOURNAL_FILE = /^journal-[0-9a-f]{16}\.log$/;
const LOCK_FILE = /^writer-\d+-[0-9a-f]{8}\.lock$/;

export const sha256 = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');

/**
 * Safe on any file system, whatever the table is called. A table's files share all but the number, which is
 * never used twice and rises with the order of the rows, so a glob reads the table as it is.
 */
export function dataFileName(table: string, number: number): string {
  const readable = table.slice(0, 32).replace(/\W/g, '_').toLowerCase() || '_';
  return `${readable}-${sha256(table).slice(0, 8)}-${String(number).padStart(12, '0')}.parquet`;
}

/** Nothing for a name that is not a data file's. */
export function dataFileNumber(name: string): number | undefined {
  const digits = DATA_FILE.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** A journal extends one catalog and is named after it, so the rename of the next catalog ends it too. */
export const journalName = (catalogText: string): string => `journal-${sha256(catalogText).slice(0, 16)}.log`;

export const isJournalFile = (name: string): boolean => JOURNAL_FILE.test(name);
export const isLockFile = (name: string): boolean => LOCK_FILE.test(name);
