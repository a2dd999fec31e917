import { BOOLEAN, type Field, type SqlType, STRING } from '../types/sql-type.js';
import type { Value } from '../types/value.js';

/** A result about things of one kind: for each column, its name, its type and the way to its cell. */
export type Listing<Item> = readonly (readonly [name: string, type: SqlType, cell: (item: Item) => Value])[];

interface Listed {
  readonly name: string;
  readonly temporary: boolean;
}

/** The shapes in which an engine answers SHOW and DESCRIBE. */
interface Listings {
  readonly tables: Listing<Listed>;
  readonly views: Listing<Listed>;
  readonly functions: Listing<{ readonly name: string }>;
  readonly columns: Listing<Field & { readonly typeName: string }>;
  readonly createColumn: string;
  /** The alternatives of a SHOW … LIKE pattern, each in the notation of SQL's LIKE. */
  likePatterns(pattern: string): readonly string[];
}

const nameOf = ({ name }: { readonly name: string }): string => name;

const FLINK: Listings = {
  tables: [['table name', STRING, nameOf]],
  views: [['view name', STRING, nameOf]],
  functions: [['function name', STRING, nameOf]],
  columns: [
    ['name', STRING, nameOf],
    ['type', STRING, ({ typeName }) => typeName],
    ['null', BOOLEAN, ({ nullable }) => nullable],
    ['key', STRING, () => null],
    ['extras', STRING, () => null],
    ['watermark', STRING, () => null],
  ],
  createColumn: 'result',
  likePatterns: (pattern) => [pattern],
};

const sparkObjects = (heading: string): Listing<Listed> => [
  ['namespace', STRING, ({ temporary }) => (temporary ? '' : 'default')],
  [heading, STRING, nameOf],
  ['isTemporary', BOOLEAN, ({ temporary }) => temporary],
];

const SPARK: Listings = {
  tables: sparkObjects('tableName'),
  views: sparkObjects('viewName'),
  functions: [['function', STRING, ({ name }) => name.toLowerCase()]],
  columns: [
    ['col_name', STRING, nameOf],
    ['data_type', STRING, ({ typeName }) => typeName.toLowerCase().replace(', ', ',')],
    ['comment', STRING, () => null],
  ],
  createColumn: 'createtab_stmt',
  likePatterns: (pattern) => pattern.replaceAll('*', '%').split('|'),
};

export const LISTINGS = { flink: FLINK, spark: SPARK } as const;
