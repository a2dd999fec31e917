export const DIALECT_NAMES = ['flink', 'spark'] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];
