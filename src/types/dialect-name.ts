export type DialectName = 'flink' | 'spark';
