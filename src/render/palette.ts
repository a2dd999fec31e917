export type Paint = (text: string) => string;

const ROLES = {
  strong: 'bold',
  faint: 'dim',
  marked: 'inverse',
  error: 'red',
  added: 'green',
  removed: 'red',
  hint: 'cyan',
  keyword: 'blue',
  string: 'green',
  number: 'yellow',
  command: 'magenta',
} as const;

/** A colour for each role that text can have. */
export type Palette = Readonly<Record<keyof typeof ROLES, Paint>>;

const paletteOf = (paintFor: (style: (typeof ROLES)[keyof typeof ROLES]) => Paint): Palette =>
  Object.fromEntries(Object.entries(ROLES).map(([role, style]) => [role, paintFor(style)])) as Palette;

export const NO_COLOURS: Palette = paletteOf(() => (text) => text);

/** Only the sixteen basic colours, which follow the terminal's theme. */
export async function loadColours(): Promise<Palette> {
  const { Chalk } = await import('chalk');
  const chalk = new Chalk({ level: 1 });
  return paletteOf((style) => (text) => chalk[style](text));
}
