import { SECONDS_PER_DAY } from './excel-serial.ts';

const FORMS = [
  /^(\d{1,2}):(\d{1,2})(?::(\d{1,2})(?:\.\d+)?)?$/,
  /^(\d{1,2}) ?時(?: ?(\d{1,2})(?: ?分(?: ?(\d{1,2}) ?秒)?)?)?$/,
  /^(\d{1,2})(\d\d)(\d\d)?$/,
];
const HALF_DAY = /^(午前|午後) ?| ?([ap])\.?m\.?$/;
/** Any other zone is refused, because the result is taken as Japan time. */
const JAPAN_ZONE = / ?(\+09(:?00)?|jst)$/;

/** Seconds after midnight, for a plain text that gives at least hours and minutes. */
export function parseClock(text: string): number | undefined {
  const local = text.replace(JAPAN_ZONE, '');
  const half = HALF_DAY.exec(local);
  const clock = local.replace(HALF_DAY, '');
  const match = FORMS.map((form) => form.exec(clock)).find(Boolean);
  if (!match) return undefined;
  const [written = 0, minutes = 0, seconds = 0] = match.slice(1).map((part) => Number(part ?? 0));
  // 午前12時 is noon to some writers and midnight to others.
  if (half && (written > 12 || (written === 12 && half[1] === '午前'))) return undefined;
  const isAfternoon = half?.[1] === '午後' || half?.[2] === 'p';
  const hours = half ? (written % 12) + (isAfternoon ? 12 : 0) : written;
  const total = hours * 3600 + minutes * 60 + seconds;
  return minutes < 60 && seconds < 60 && total <= SECONDS_PER_DAY ? total : undefined;
}

/** Seconds after midnight as HH:MM:SS. */
export function clockText(seconds: number): string {
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
