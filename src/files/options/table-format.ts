import type { TextStyle } from '../../types/format.js';
import type { FileOutput } from '../encode.js';
import type { Format } from '../io/formats.js';
import type { TextOptions } from '../text/options.js';

/** What the options of a table over files say, in either engine's terms. */
export interface TableFormat {
  readonly path: string;
  readonly format: Format;
  readonly text: TextOptions;
  /** Says which of a folder's files belong to the table, as a regular expression over their paths. */
  readonly pathPattern?: string;
  /** Throws if the options ask for something that can be read but not written. */
  output(style: TextStyle): FileOutput;
}
