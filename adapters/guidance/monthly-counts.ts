import { ask } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import type { Sheet } from '../tables/index.ts';

const COLUMNS = {
  cpr: '心肺蘇生',
  choking: '気道異物',
  bleeding: '止血',
  burn: '熱傷',
  amputation: '指趾切断',
  febrileSeizure: '熱性けいれん',
  epipen: 'エピペン',
  other: 'その他',
  total: '合計',
};
const NAMES = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];

type Month = { month: string } & Record<keyof typeof COLUMNS, number>;

const MONTHS = `query ($from: Date!, $to: Date!) {
  statistics: guidanceStatistics(from: $from, to: $to) { months { month ${NAMES.join(' ')} } }
}`;

/** Form 3. Its months carry their year only where the days span more than one. */
export async function monthlyCounts(context: Context, from: string, to: string): Promise<Sheet> {
  const { statistics } = await ask<{ statistics: { months: Month[] } }>(context, MONTHS, {
    from,
    to,
  });
  const { months } = statistics;
  const label = ({ month }: Month): string =>
    `${from.slice(0, 4) === to.slice(0, 4) ? '' : `${month.slice(0, 4)}年`}${Number(month.slice(5))}月`;
  return {
    name: '口頭指導件数一覧表',
    headers: ['月', ...Object.values(COLUMNS)],
    rows: [
      ...months.map((month) => [label(month), ...NAMES.map((name) => month[name])]),
      ['合計', ...NAMES.map((name) => months.reduce((sum, month) => sum + month[name], 0))],
    ],
  };
}
