import { READ_GROUP } from './read-group.js';
import { WRITE_GROUP } from './write-group.js';

export const PARQUET_TASKS = [READ_GROUP, WRITE_GROUP];
