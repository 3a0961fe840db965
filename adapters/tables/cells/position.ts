import { problems } from '../messages.ts';
import { plain } from '../text.ts';
import { CellError } from './cell-error.ts';

export interface Position {
  latitude: number;
  longitude: number;
}

/** Whole degrees around Okinotorishima, Etorofu, Yonaguni and Minamitorishima. */
const JAPAN = { south: 20, north: 46, west: 122, east: 154 };

const HEMISPHERE = /^(北緯|南緯|東経|西経|[nsew+-]) ?| ?([nsew])$/;
const NEGATIVE = /南|西|[sw]|^-/;
const PART = String.raw`(\d+(?:\.\d+)?(?:e[+-]?\d+)?)`;
// NFKC turns ″ into two primes, and the º that is often typed for ° into o.
const DEGREES = new RegExp(
  `^${PART}(?:(?: ?[°o度:] ?| )(?:${PART}(?:(?: ?['′’分:] ?| )(?:${PART} ?(?:["”秒]|['′’]{2})?)?)?)?)?$`,
);

/** Null where the position is unknown, which lists write as blanks, dashes or 0,0. */
export function readPosition(
  latitude: string | undefined,
  longitude: string | undefined,
): Position | null {
  const north = readDegrees(latitude ?? '');
  const east = readDegrees(longitude ?? '');
  if (!north && !east) return null;
  if (!north || !east) throw new CellError(problems.POSITION_INCOMPLETE());
  if (isInJapan(north, east)) return { latitude: north, longitude: east };
  const problem = isInJapan(east, north)
    ? problems.POSITION_SWAPPED
    : problems.POSITION_OUTSIDE_JAPAN;
  throw new CellError(problem(latitude ?? '', longitude ?? ''));
}

function isInJapan(latitude: number, longitude: number): boolean {
  const { south, north, west, east } = JAPAN;
  return latitude >= south && latitude <= north && longitude >= west && longitude <= east;
}

function readDegrees(text: string): number | undefined {
  const form = plain(text);
  if (form === '' || form === '-') return undefined;
  if (/^\d+,\d+$/.test(form)) throw new CellError(problems.NUMBER_AMBIGUOUS(text));
  const match = DEGREES.exec(form.replace(HEMISPHERE, ''));
  const parts = match?.slice(1).filter(Boolean).map(Number) ?? [];
  const [degrees, minutes = 0, seconds = 0] = parts;
  const fractionComesLast = parts.slice(0, -1).every(Number.isInteger);
  if (degrees === undefined || minutes >= 60 || seconds >= 60 || !fractionComesLast) {
    throw new CellError(problems.POSITION_INVALID(text));
  }
  // Eight decimals are about a millimetre, and spare the stored value an endless fraction.
  const value =
    parts.length > 1 ? Number((degrees + minutes / 60 + seconds / 3600).toFixed(8)) : degrees;
  return NEGATIVE.test(form) ? -value : value;
}
