import { vectorOf } from '../../columns/build.js';
import type { Vector } from '../../columns/vector.js';
import type { SqlType } from '../../types/sql-type.js';
import { spellValues, type ValueStyle } from './spelling.js';

export type { ValueStyle };

export const spelledVector = (vector: Vector, type: SqlType, style: ValueStyle): Vector =>
  vector.layout === 'text' ? vector : vectorOf('text', spellValues(vector, type, style));
