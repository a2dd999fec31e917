import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { compileDatePattern } from '../cells/date-pattern.js';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', '\\': '\\' };

/** The options of a statement, checked against the names that it knows and read by kind. */
export class OptionList<Name extends string> {
  private readonly values = new Map<Name, string>();

  /** `fold` gives the form in which names are compared. `aliases` are other tools' names for the same options. */
  constructor(
    given: ReadonlyMap<string, string>,
    known: readonly Name[],
    subject: string,
    fold: (name: string) => string,
    aliases: Readonly<Record<string, Name>> = {},
  ) {
    const spellings = [...known.map((name) => [name, name] as const), ...Object.entries(aliases)];
    const names = new Map(spellings.map(([spelling, name]) => [fold(spelling), name]));
    for (const [key, value] of given) {
      const name = names.get(fold(key));
      if (name === undefined) {
        const hint =
          didYouMean(key, known) ??
          (known.length > 0
            ? `The options are ${known.slice(0, 16).join(', ')}${known.length > 16 ? ' and more' : ''}.`
            : undefined);
        throw new SqlError('name', `Unknown option '${key}' for ${subject}`, { hint });
      }
      if (this.values.has(name)) throw new SqlError('invalid', `The option '${name}' is given twice`);
      this.values.set(name, value);
    }
  }

  text(name: Name): string | undefined {
    return this.values.get(name);
  }

  flag(name: Name): boolean | undefined {
    const choice = this.choice(name, ['true', 'false']);
    return choice && choice === 'true';
  }

  choice<Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(name)?.toLowerCase();
    const choice = choices.find((candidate) => candidate.toLowerCase() === value);
    if (value !== undefined && choice === undefined)
      throw this.misfit(name, choices.map((text) => `'${text}'`).join(' or '));
    return choice;
  }

  count(name: Name): number | undefined {
    const value = this.text(name);
    if (value !== undefined && !/^\d+$/.test(value)) throw this.misfit(name, 'a whole number');
    return value === undefined ? undefined : Number(value);
  }

  /** `\t` and `\u0001` are understood, since neither is easy to type into a string. */
  delimiter(name: Name): string | undefined {
    const value = this.text(name)
      ?.replace(/^tab$/i, '\t')
      .replace(/\\(?:u([\da-f]{4})|([tnr\\]))/gi, (code, hex?: string, letter = '') =>
        hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[letter] ?? code),
      );
    if (value !== undefined && !/^[^\r\n"]+$/.test(value))
      throw this.misfit(name, 'one or more characters, with no quote or line end');
    return value;
  }

  /** One ASCII character, or none. */
  mark(name: Name): string | undefined {
    const value = this.text(name)?.replace('\0', '');
    if (value !== undefined && !/^[!-~]?$/.test(value)) throw this.misfit(name, 'one ASCII character');
    return value;
  }

  datePattern(name: Name): string | undefined {
    const value = this.text(name);
    if (value !== undefined) compileDatePattern(value);
    return value;
  }

  misfit(name: Name, wanted: string): SqlError {
    return new SqlError('invalid', `The option '${name}' takes ${wanted}, not '${this.text(name)}'`);
  }
}

export function checkMarks({
  delimiter = '',
  quote,
  escape: escapeMark,
}: {
  delimiter?: string;
  quote: string;
  escape?: string;
}): void {
  if ([quote, escapeMark].some((mark) => mark && delimiter.includes(mark))) {
    throw new SqlError('invalid', `The delimiter '${delimiter}' cannot also be the quote or the escape`);
  }
}

/** So that `date_format`, `dateformat` and `DATE-FORMAT` are one name. */
export const looseName = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

/** DuckDB's names, and the other obvious ones. */
export const ALIASES = { delim: 'delimiter', sep: 'delimiter', nullstr: 'null_text', null: 'null_text' } as const;
