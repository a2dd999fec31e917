/** Groups digits without Intl, whose first use costs more than a small query. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number, one: string, many = `${one}s`): string => (count === 1 ? one : many);

export const counted = (count: number, one: string, many?: string): string =>
  `${grouped(count)} ${plural(count, one, many)}`;

export const timeSuffix = (elapsed: (() => number) | undefined): string =>
  elapsed ? ` (${elapsed().toFixed(2)} seconds)` : '';
