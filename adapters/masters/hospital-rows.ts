import {
  leadingPrefecture,
  prefectureCode,
  writtenPhoneNumber,
  type Position,
} from '../../platform/japan.ts';
import type { Problem } from '../../platform/problems.ts';
import {
  CellError,
  comparable,
  readCode,
  readPosition,
  type Layout,
  type Row,
  type Table,
} from '../tables/index.ts';
import { messages } from './messages.ts';

/** The national list's headers, the municipal open-data ones, and those of prefectures' own lists. */
const columns = {
  name: ['正式名称', '名称', '施設名', '医療機関名', '医療機関名称', '施設名称', '病院名'],
  nameKana: ['正式名称（フリガナ）', '名称_カナ', '名称（カナ）', 'フリガナ', 'ふりがな'],
  nationalListId: ['ID'],
  institutionCode: ['医療機関コード'],
  address: ['所在地', '住所', '所在地_連結表記'],
  prefecture: ['都道府県名', '都道府県', '所在地_都道府県', '都道府県コード'],
  area: ['二次医療圏コード', '二次医療圏', '二次保健医療圏', '二次医療圏名', '医療圏'],
  latitude: ['所在地座標（緯度）', '緯度'],
  longitude: ['所在地座標（経度）', '経度'],
  phone: ['電話番号', '電話', 'TEL'],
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
}

export interface Remark {
  column?: Column;
  problem: Problem;
}

export type Reading = { record?: HospitalRecord; warnings: Remark[] } | { rejection: Remark };

class Rejection extends Error {
  constructor(readonly remark: Remark) {
    super(remark.problem.code);
  }
}

function reading<Value>(column: Column, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof CellError ? new Rejection({ column, problem: error.problem }) : error;
  }
}

const quoted = (text: string): string => [...text].slice(0, 40).join('');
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
  const text = comparable(prefecture);
  const named = ['', '県', '府', '都']
    .map((ending) => leadingPrefecture(text + ending))
    .find(Boolean);
  const code =
    named?.code ?? prefectureCode.safeParse(text.replace(/\.0+$/, '').padStart(2, '0')).data;
  if (!code)
    throw new Rejection({
      column: 'prefecture',
      problem: messages.PREFECTURE_UNKNOWN(quoted(prefecture)),
    });
  return code;
}

/** Ten digits are the prefecture, the fee table (1 for medical) and a number that lists often give alone. */
function institutionCodeOf(written: string, prefecture: string | undefined): string | undefined {
  const text = comparable(written).replace(/\.0+$/, '').replace(/[-,]/g, '');
  if (/^\d{9,10}$|e\+\d+$/.test(text)) return reading('institutionCode', () => readCode(text, 10));
  return /^\d{5,7}$/.test(text) && prefecture
    ? `${prefecture}1${text.padStart(7, '0')}`
    : undefined;
}

function nationalListIdOf(written: string): string {
  const text = written.normalize('NFKC');
  // Some IDs have letters; one that looks like a number has been through a spreadsheet.
  return /^[\d.,]+(e\+\d+)?$/i.test(text) && /\D/.test(text)
    ? reading('nationalListId', () => readCode(text, 13).replace(/^0+/, ''))
    : text;
}

function phoneOf(written: string): string | undefined {
  const first = written.normalize('NFKC').replace(/\s*\(?(代表?|直通)\)?$/, '');
  // A spreadsheet drops the leading zero of a number that has no hyphens.
  return writtenPhoneNumber.safeParse(first.replace(/^(?=[1-9]\d{8,9}$)/, '0')).data;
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
    area: cells.area,
    position: reading('latitude', () => readPosition(cells.latitude, cells.longitude)),
    phone: cells.phone && phoneOf(cells.phone),
    nationalListId: listId && nationalListIdOf(listId),
    institutionCode: cells.institutionCode && institutionCodeOf(cells.institutionCode, prefecture),
  };
}

/** What a row says. A wrong position or ID rejects it; an unreadable phone number does not. */
export function readHospital(row: Row<Column>, table: Table<Column>): Reading {
  const { name, address, nationalListId, institutionCode, latitude, phone } = row.cells;
  if (row.problem) return { rejection: { problem: row.problem } };
  if (!name && (address || nationalListId || institutionCode || latitude)) {
    return { rejection: { column: 'name', problem: messages.NAME_MISSING() } };
  }
  if (!name) return { warnings: [{ problem: messages.ROW_SKIPPED() }] };
  try {
    const record = recordOf(row, name, table);
    const warnings: Remark[] = [];
    if (phone && !record.phone)
      warnings.push({ column: 'phone', problem: messages.PHONE_IGNORED(quoted(phone)) });
    if (institutionCode && !record.institutionCode) {
      warnings.push({
        column: 'institutionCode',
        problem: messages.CODE_IGNORED(quoted(institutionCode)),
      });
    }
    return { record, warnings };
  } catch (error) {
    if (error instanceof Rejection) return { rejection: error.remark };
    throw error;
  }
}
