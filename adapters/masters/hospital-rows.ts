import { leadingPrefecture, type Position } from '../../platform/japan.ts';
import {
  bareDigits,
  CellError,
  comparable,
  inColumn,
  readCode,
  readFlag,
  readIdentifier,
  readPhone,
  readPosition,
  readPrefecture,
  Rejection,
  type ImportNotes,
  type Layout,
  type Row,
  type Table,
} from '../tables/index.ts';
import { messages } from './messages.ts';

/** The national list's headers, and those of municipal open data, prefectures' lists and EMIS. */
const columns = {
  name: [
    '正式名称',
    '名称',
    '施設名',
    '医療機関名',
    '医療機関名称',
    '施設名称',
    '病院名',
    '機関名',
  ],
  nameKana: ['正式名称（フリガナ）', '名称_カナ', '名称（カナ）', 'フリガナ', 'ふりがな'],
  nationalListId: ['ID'],
  institutionCode: ['医療機関コード'],
  emisCode: ['機関コード', 'EMIS機関コード', 'EMISコード'],
  address: ['所在地', '住所', '所在地_連結表記'],
  prefecture: ['都道府県名', '都道府県', '所在地_都道府県', '都道府県コード'],
  area: ['二次医療圏コード', '二次医療圏', '二次保健医療圏', '二次医療圏名', '医療圏'],
  latitude: ['所在地座標（緯度）', '緯度'],
  longitude: ['所在地座標（経度）', '経度'],
  phone: ['電話番号', '電話', 'TEL'],
  isDisasterBase: ['災害拠点病院', '災害拠点'],
  isCriticalCareCentre: ['救命救急センター', '救命救急'],
  hasDmat: ['DMAT', 'DMAT指定医療機関', 'DMAT指定', 'DMAT指定病院'],
} as const;

export type Column = keyof typeof columns;

// Japan has about 8,000 hospitals.
export const hospitalLayout: Layout<Column> = {
  columns,
  required: ['name'],
  carriedDown: ['area'],
  maxRows: 20_000,
};

/** A `HospitalRecordInput`. */
export interface HospitalRecord {
  row: number;
  name: string;
  nameKana?: string;
  address?: string;
  prefectureCode?: string;
  area?: string;
  position: Position | null;
  phone?: string;
  nationalListId?: string;
  institutionCode?: string;
  emisCode?: string;
  isDisasterBase?: boolean;
  isCriticalCareCentre?: boolean;
  hasDmat?: boolean;
}

const MAY_BE_IGNORED = [
  ['phone', messages.PHONE_IGNORED],
  ['institutionCode', messages.CODE_IGNORED],
  ['isDisasterBase', messages.DESIGNATION_IGNORED],
  ['isCriticalCareCentre', messages.DESIGNATION_IGNORED],
  ['hasDmat', messages.DESIGNATION_IGNORED],
] as const;

const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ');

function prefectureOf(
  { prefecture, address }: Row<Column>['cells'],
  table: Table<Column>,
): string | undefined {
  if (!prefecture) {
    // A prefecture's own list names it once, in the title.
    const texts = [address ?? '', ...table.titles].map((text) =>
      comparable(text).replace(/^〒?\d{3}-?\d{4}/, ''),
    );
    return texts.map(leadingPrefecture).find(Boolean)?.code;
  }
  return inColumn('prefecture', () => readPrefecture(prefecture));
}

/** Ten digits are the prefecture, the fee table (1 for medical) and a number that lists often give alone. */
function institutionCodeOf(written: string, prefecture: string | undefined): string | undefined {
  const text = bareDigits(comparable(written)).replace(/[-,]/g, '');
  if (/^\d{9,10}$|e\+\d+$/.test(text)) return inColumn('institutionCode', () => readCode(text, 10));
  return /^\d{5,7}$/.test(text) && prefecture
    ? `${prefecture}1${text.padStart(7, '0')}`
    : undefined;
}

function nationalListIdOf(written: string): string {
  const text = written.normalize('NFKC');
  // Some IDs have letters; one that looks like a number has been through a spreadsheet.
  return /^[\d.,]+(e\+\d+)?$/i.test(text) && /\D/.test(text)
    ? inColumn('nationalListId', () => readCode(text, 13).replace(/^0+/, ''))
    : text;
}

function areaOf(written: string): string {
  const code = bareDigits(comparable(written));
  return /^\d+$/.test(code) ? code : written;
}

function recordOf(
  { number, cells }: Row<Column>,
  name: string,
  table: Table<Column>,
): HospitalRecord {
  const prefecture = prefectureOf(cells, table);
  // Any list may number its rows under ID; only in the national list's layout is that its ID.
  const listId =
    comparable(table.headers.name ?? '') === '正式名称' ? cells.nationalListId : undefined;
  return {
    row: number,
    name: oneLine(name),
    nameKana: cells.nameKana && oneLine(cells.nameKana),
    address: cells.address && oneLine(cells.address),
    prefectureCode: prefecture,
    area: cells.area && areaOf(cells.area),
    position: inColumn('latitude', () => readPosition(cells.latitude, cells.longitude)),
    phone: cells.phone && readPhone(cells.phone),
    nationalListId: listId && nationalListIdOf(listId),
    institutionCode: cells.institutionCode && institutionCodeOf(cells.institutionCode, prefecture),
    emisCode: inColumn('emisCode', () => readIdentifier(cells.emisCode ?? '')) || undefined,
    isDisasterBase: designationOf(cells.isDisasterBase ?? ''),
    isCriticalCareCentre: designationOf(cells.isCriticalCareCentre ?? ''),
    hasDmat: designationOf(cells.hasDmat ?? ''),
  };
}

/** Lists also write the kind of designation, as 基幹, 地域 or 高度. */
function designationOf(written: string): boolean | undefined {
  const text = comparable(written);
  if (/^(未指定|非指定|指定(なし|無し?))$/.test(text)) return false;
  if (/^(基幹|地域|高度|指定(あり|有り?)?|[☆★])(災害拠点病院|救命救急センタ-)?$/.test(text))
    return true;
  try {
    return readFlag(written);
  } catch (error) {
    if (error instanceof CellError) return undefined;
    throw error;
  }
}

/** What a row says. A wrong position or ID rejects it; an unreadable phone number does not. */
export function readHospital(
  row: Row<Column>,
  table: Table<Column>,
  notes: ImportNotes<Column>,
): HospitalRecord | undefined {
  const { name, address, nationalListId, institutionCode, emisCode, latitude } = row.cells;
  if (!name && (address || nationalListId || institutionCode || emisCode || latitude))
    throw new Rejection({ column: 'name', problem: messages.NAME_MISSING() });
  if (!name) return void notes.warn(row.number, { problem: messages.ROW_SKIPPED() });
  const record = recordOf(row, name, table);
  for (const [column, ignored] of MAY_BE_IGNORED) {
    const written = row.cells[column];
    if (written && record[column] === undefined)
      notes.warn(row.number, { column, problem: ignored(written) });
  }
  return record;
}
