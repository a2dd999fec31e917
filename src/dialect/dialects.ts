import type { DialectName } from '../types/dialect-name.js';
import type { Dialect } from './dialect.js';
import { FLINK } from './flink/dialect.js';
import { SPARK } from './spark/dialect.js';

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { flink: FLINK, spark: SPARK };

export const dialectNamed = (name: DialectName): Dialect => DIALECTS[name];
