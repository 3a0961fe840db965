import { DAY, japanDateTime, japanMidnight, plus, SECOND } from '../../platform/clock.ts';
import { Failure, type Problem } from '../../platform/problems.ts';
import {
  comparable,
  inColumn,
  readCode,
  readDate,
  readTime,
  Rejection,
  type Layout,
  type Row,
  type Table,
} from '../tables/index.ts';
import { messages } from './rota-messages.ts';

/** Where a column stands for a field of `RotaRecordInput`, it has that field's name. */
const columns = {
  date: ['日付', '当番日', '年月日', '実施日', '開始日'],
  startsAt: ['開始時刻', '開始時間', '開始'],
  endDate: ['終了日'],
  endsAt: ['終了時刻', '終了時間', '終了'],
  hours: ['時間帯', '当番時間', '診療時間', '時間'],
  area: ['二次医療圏コード', '二次医療圏', '二次保健医療圏', '二次医療圏名', '医療圏'],
  name: ['医療機関名', '医療機関名称', '医療機関', '当番病院', '病院名', '施設名', '名称'],
  institutionCode: ['医療機関コード'],
  departments: ['診療科', '診療科目', '科目'],
} as const;

export type Column = keyof typeof columns;
type Cells = Row<Column>['cells'];

// A year of a large prefecture's rota.
export const rotaLayout: Layout<Column> = {
  columns,
  required: ['date'],
  carriedDown: ['date', 'area'],
  maxRows: 20_000,
};

/** A `RotaRecordInput`. */
export interface RotaRecord {
  row: number;
  name?: string;
  institutionCode?: string;
  area?: string;
  departments: string[];
  startsAt: string;
  endsAt: string;
}

const NEXT_DAY = /^\(?翌[日朝]?\)?\s*/;
const HAS_DATE = /^(\d{4}|\D{1,2}\d{1,2})[-/.年]\d{1,2}[-/.月]/;
const RANGE = /\s*(?:[~〜ー]|\p{Dash}|から)\s*/u;

/** Each of these is a choice between columns, which a layout's `required` cannot say. */
export function requireColumns({ headers }: Table<Column>): void {
  const choices: Column[][] = [
    ['name', 'institutionCode'],
    ['startsAt', 'hours'],
    ['endsAt', 'hours'],
  ];
  const lacking = choices.find((choice) => !choice.some((column) => headers[column]));
  if (lacking)
    throw new Failure(422, messages.COLUMN_MISSING(lacking.map((column) => columns[column][0])));
}

const fault = (problem: Problem, column: Column): Rejection<Column> =>
  new Rejection({ column, problem });

const midnightOf = (text: string): Date => japanMidnight(readDate(text));

/** The start and the end as written, each with the column that it came from. */
function writtenTimes(cells: Cells): [[Column, string], [Column, string]] {
  const { startsAt, endsAt, hours } = cells;
  if (startsAt && endsAt) {
    return [
      ['startsAt', startsAt.normalize('NFKC')],
      ['endsAt', endsAt.normalize('NFKC')],
    ];
  }
  const [from, to, ...more] = hours?.normalize('NFKC').replace(/まで$/, '').split(RANGE) ?? [];
  if (!from || !to || more.length > 0)
    throw fault(messages.TIME_MISSING(), hours ? 'hours' : startsAt ? 'endsAt' : 'startsAt');
  return [
    ['hours', from],
    ['hours', to],
  ];
}

/** An end that is not after the start, and has no date of its own, is on the next day. */
function spanOf(cells: Cells): Pick<RotaRecord, 'startsAt' | 'endsAt'> {
  const { date, endDate } = cells;
  if (!date) throw fault(messages.DATE_MISSING(), 'date');
  const day = inColumn('date', () => midnightOf(date));
  const [start, end] = writtenTimes(cells);
  const ownDay = ([column, text]: [Column, string]): Date | undefined =>
    HAS_DATE.test(text) ? inColumn(column, () => midnightOf(text)) : undefined;
  const dayOf = ([, text]: [Column, string]): Date => plus(day, NEXT_DAY.test(text) ? DAY : 0);
  const on = (midnight: Date, [column, text]: [Column, string]): Date =>
    plus(midnight, inColumn(column, () => readTime(text.replace(NEXT_DAY, ''))) * SECOND);

  if ((ownDay(start) ?? day).getTime() !== day.getTime())
    throw fault(messages.DATES_DIFFER(), start[0]);
  const startsAt = on(dayOf(start), start);
  const endDay = endDate ? inColumn('endDate', () => midnightOf(endDate)) : ownDay(end);
  const written = on(endDay ?? dayOf(end), end);
  const endsAt = !endDay && written <= startsAt ? plus(written, DAY) : written;
  return { startsAt: japanDateTime(startsAt), endsAt: japanDateTime(endsAt) };
}

function departmentsOf(written = ''): string[] {
  const names = written
    .normalize('NFKC')
    .split(/[・、,/\r\n]/)
    .map(comparable)
    .filter(Boolean);
  return names.some((name) => /^(全科|全般|-)$/.test(name)) ? [] : names;
}

/** What a row says. Throws a `Rejection` at the column at fault. */
export function readShift({ number, cells }: Row<Column>): RotaRecord {
  const { name, area, institutionCode: code } = cells;
  return {
    row: number,
    name,
    institutionCode: code && inColumn('institutionCode', () => readCode(code, 10)),
    area,
    departments: departmentsOf(cells.departments),
    ...spanOf(cells),
  };
}
