import { prefectureName, type Position } from '../../platform/japan.ts';
import {
  CellError,
  comparable,
  inColumn,
  readCode,
  readFlag,
  readPhone,
  readPosition,
  Rejection,
  type ImportNotes,
  type Layout,
  type Row,
} from '../tables/index.ts';
import { messages } from './messages.ts';

/** The headers of municipal open data, and of fire departments' lists of rendezvous points. */
const columns = {
  name: [
    '名称',
    '離着陸場名',
    '離着陸場所',
    '離着陸場名称',
    'ランデブーポイント名',
    'ランデブーポイント',
    'ヘリポート名',
    '施設名',
    '施設名称',
    '場所',
    'name',
  ],
  nameKana: ['名称_カナ', '名称カナ', '名称（カナ）', 'フリガナ', 'ふりがな'],
  address: ['住所', '所在地', '所在地_連結表記', '所在地連結表記', 'address'],
  municipalityCode: [
    '都道府県コード又は市区町村コード',
    '全国地方公共団体コード',
    '所在地_全国地方公共団体コード',
    '市区町村コード',
    '市町村コード',
  ],
  latitude: ['緯度', '北緯', 'latitude', 'lat'],
  longitude: ['経度', '東経', 'longitude', 'lon', 'lng'],
  size: ['広さ（メートル）', '広さ', '規模', '面積'],
  category: ['区分', '種別'],
  note: ['備考'],
  needsWatering: ['散水必要性', '散水の必要性', '散水', '散水要否', '散水の要否'],
  managerName: ['管理者', '管理者名', '施設管理者'],
  managerPhone: ['管理者電話番号', '管理者連絡先', '電話番号', '連絡先', '電話', 'TEL'],
  rooftop: ['屋上'],
  expressway: ['高速道路'],
  licensed: ['許可済', '場外許可', '許可'],
} as const;

export type Column = keyof typeof columns;

export const layout: Layout<Column> = { columns, required: ['name'], maxRows: 20_000 };

/** A `LandingPointRecordInput`. */
export type LandingPointRecord = { row: number; position: Position | null } & Partial<
  Record<Column, string | boolean>
>;

function checkDigitOf(code: string): number {
  const sum = [...code].reduce((total, digit, index) => total + Number(digit) * (6 - index), 0);
  return (11 - (sum % 11)) % 10;
}

/**
 * Five digits, or six with a check digit; a spreadsheet drops the leading zero of either. Where both
 * readings are possible the address decides. Null for a prefecture's own code.
 */
function municipalityOf(written: string, address = ''): string | null | undefined {
  const digits = readCode(written, 6);
  const checked = checkDigitOf(digits.slice(0, 5)) === Number(digits[5]);
  if (Number(digits) <= 47) return null;
  const readings = [
    ...(digits.startsWith('0') ? [digits.slice(1)] : []),
    ...(checked ? [digits.slice(0, 5)] : []),
  ];
  const prefectureOf = (code: string): string | undefined => prefectureName(code.slice(0, 2));
  const possible = readings.filter(prefectureOf);
  const code =
    possible.find((each) => address.includes(prefectureOf(each) as string)) ??
    (possible.length === 1 || /^0\d{5}$/.test(written) ? possible.at(-1) : possible[0]);
  return code?.endsWith('000') ? null : code;
}

function needOf(written: string): boolean {
  const text = comparable(written);
  return /^必?要$/.test(text) || (!/^(不要|否)$/.test(text) && readFlag(written));
}

/** A wrong position rejects the row. Any other cell that cannot be read is left out, with a warning. */
export function readLandingPoint(
  { number, cells }: Row<Column>,
  notes: ImportNotes<Column>,
): LandingPointRecord | undefined {
  const line = (column: Column): string | undefined => cells[column]?.replace(/\s*[\r\n]\s*/g, ' ');
  function lenient<Value>(
    column: Column,
    example: string,
    read: (written: string) => Value | null | undefined,
  ): Value | undefined {
    const written = cells[column];
    if (!written) return undefined;
    try {
      const value = read(written);
      if (value !== undefined) return value ?? undefined;
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
    }
    return void notes.warn(number, { column, problem: messages.CELL_IGNORED(written, example) });
  }

  const name = line('name');
  if (!name && (cells.address || cells.latitude))
    throw new Rejection({ column: 'name', problem: messages.NAME_MISSING() });
  if (!name) return void notes.warn(number, { problem: messages.ROW_SKIPPED() });
  return {
    row: number,
    name,
    position: inColumn('latitude', () => readPosition(cells.latitude, cells.longitude)),
    nameKana: line('nameKana'),
    address: line('address'),
    municipalityCode: lenient('municipalityCode', '31202', (code) =>
      municipalityOf(code, cells.address),
    ),
    size: line('size'),
    category: line('category'),
    note: cells.note,
    needsWatering: lenient('needsWatering', '要 / 不要', needOf),
    managerName: line('managerName'),
    managerPhone: lenient('managerPhone', '0859-00-0000', readPhone),
    // Few lists have a column for it, and a roof taken for the ground would escape its check.
    rooftop:
      lenient('rooftop', '○ / ×', readFlag) ??
      (/屋上/.test(name + (cells.category ?? '')) || undefined),
    expressway: lenient('expressway', '○ / ×', readFlag),
    licensed: lenient('licensed', '○ / ×', readFlag),
  };
}
