import type { Archive } from './archive.ts';
import { readXml } from './xml.ts';

/** What a cell's format says about the meaning of its number. */
export interface NumberFormat {
  date?: boolean;
  time?: boolean;
  /** The width of a code shown with leading zeros. */
  digits?: number;
}

// Formats that Excel refers to by number alone, with those of its Japanese edition.
const DATE_IDS = [
  14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58,
];
const TIME_IDS = [18, 19, 20, 21, 22, 32, 33, 45, 46, 47];

/** Excel's own limit. */
const MAX_FORMAT_CHARACTERS = 255;
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|g\/標準|e[+-]/g;

/** The format of each cell style, by the style's index. */
export async function readNumberFormats(archive: Archive, path?: string): Promise<NumberFormat[]> {
  const styles: NumberFormat[] = [];
  if (path === undefined || !archive.has(path)) return styles;
  const formats = new Map<number, NumberFormat>();
  for (const id of [...DATE_IDS, ...TIME_IDS]) {
    formats.set(id, { date: DATE_IDS.includes(id), time: TIME_IDS.includes(id) });
  }
  const general: NumberFormat = {};
  let section: string | undefined;
  await readXml(archive, path, {
    open(name, { numFmtId, formatCode = '' }) {
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      if (section === 'numFmts' && name === 'numFmt')
        formats.set(Number(numFmtId), formatOf(formatCode));
      if (section === 'cellXfs' && name === 'xf')
        styles.push(formats.get(Number(numFmtId)) ?? general);
    },
    close(name) {
      if (name === section) section = undefined;
    },
  });
  return styles;
}

function formatOf(code: string): NumberFormat {
  if (code.length > MAX_FORMAT_CHARACTERS) return {};
  if (/^0+$/.test(code)) return { digits: code.length };
  // A time typed as 905 and shown as 09:05.
  if (/^[0#]0?(\\:|":"|:)00$/.test(code)) return { digits: 4 };
  const tokens = code.toLowerCase().replace(LITERALS, '');
  const time = /[hs]|\[m/.test(tokens);
  return { time, date: /[ydeg]/.test(tokens) || (!time && tokens.includes('m')) };
}
