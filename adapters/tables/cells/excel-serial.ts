export const SECONDS_PER_DAY = 86_400;
export const DAYS_FROM_1900_TO_1904 = 1_462;

/** Day 0 as counted back from today, across the 29 February 1900 that Excel believes in. */
const EPOCH = Date.UTC(1899, 11, 30);

export function dateOfSerial(days: number): string {
  return new Date(EPOCH + days * SECONDS_PER_DAY * 1000).toISOString().slice(0, 10);
}

/** The serial of YYYY-MM-DDTHH:MM:SS, which like Excel's dates has no zone. */
export function serialOf(dateTime: string): number {
  return (Date.parse(`${dateTime}Z`) - EPOCH) / (SECONDS_PER_DAY * 1000);
}

/** Only serials from 1927 to 2099 count, so that a year or a count is not taken for a date. */
export function parseSerial(text: string): { date: string; seconds: number } | undefined {
  if (!/^\d{5}(\.\d+)?$/.test(text)) return undefined;
  const seconds = Math.round(Number(text) * SECONDS_PER_DAY);
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  if (days < 10_000 || days > 73_050) return undefined;
  return { date: dateOfSerial(days), seconds: seconds % SECONDS_PER_DAY };
}
