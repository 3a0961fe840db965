/** Stands where there is nothing to compute from, which is not a zero. */
export const UNKNOWN = '—';

export function figure(value: number | null | undefined, unit = ''): string {
  if (value === null || value === undefined) return UNKNOWN;
  return value.toLocaleString('ja', { maximumFractionDigits: 1 }) + unit;
}

export const percentage = (part = 0, whole = 0): number | null =>
  whole > 0 ? (100 * part) / whole : null;
