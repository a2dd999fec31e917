export const CLEAR_BELOW = '\x1b[J';
export const CLEAR_LINE = '\r\x1b[K';
export const CLEAR_SCREEN = '\x1b[H\x1b[2J';

export const cursorUp = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');
export const cursorToColumn = (column: number): string => `\x1b[${column + 1}G`;
export const withoutWrapping = (text: string): string => `\x1b[?7l${text}\x1b[?7h`;
