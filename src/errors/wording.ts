/** Groups digits without Intl, whose first use costs more than a small query. */
export const grouped = (count: number | bigint): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number | bigint, one: string, many = `${one}s`): string =>
  Number(count) === 1 ? one : many;

export const counted = (count: number | bigint, one: string, many?: string): string =>
  `${grouped(count)} ${plural(count, one, many)}`;
