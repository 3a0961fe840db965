import { ask } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import type { Cell, Sheet } from '../tables/index.ts';

const COUNTS = {
  requests: '要請',
  transfers: 'うち施設間搬送',
  disasterTasks: 'うち災害任務',
  flights: '出動',
  declines: '未出動',
  cancellations: 'キャンセル',
  cancellationsAfterTakeOff: 'うち離陸後',
  aborts: '飛行中止',
  timedContacts: '医師接触（時刻あり）',
  meanCallToDoctorMinutes: '覚知から医師接触 平均（分）',
  medianCallToDoctorMinutes: '覚知から医師接触 中央値（分）',
};

const REASONS = {
  declinesByReason: [
    '未出動',
    {
      BUSY: '重複要請',
      WEATHER: '天候',
      HOURS: '時間外',
      MAINTENANCE: '整備',
      RANGE: '範囲外',
      NOT_INDICATED: '適応外',
      DISASTER: '災害運用',
      OTHER: 'その他',
    },
  ],
  cancellationsByReason: [
    'キャンセル',
    {
      NOT_NEEDED: '医師不要',
      BEYOND_HELP: '救命不能',
      UNFIT_TO_FLY: '搬送困難',
      ROAD_IS_QUICKER: '陸路優先',
      OTHER: 'その他',
    },
  ],
  abortsByReason: [
    '飛行中止',
    {
      WEATHER: '天候',
      AIRCRAFT: '機体',
      LANDING_SITE: '着陸不可',
      DAYLIGHT: '日没',
      OTHER: 'その他',
    },
  ],
} as const;

type Figures = Record<keyof typeof COUNTS, number | null> &
  Record<keyof typeof REASONS, { reason: string; count: number }[]>;
type Group = { month: string | null; fireDepartment: { name: string } | null; figures: Figures };
type Review = { total: Figures } & Record<
  'byMonth' | 'byDepartment' | 'byMonthAndDepartment',
  Group[]
>;

const REVIEW = `query ($from: Date!, $to: Date!) { heliReview(from: $from, to: $to) {
  total { ...Figures } byMonth { ...Group } byDepartment { ...Group } byMonthAndDepartment { ...Group }
} }
fragment Group on HeliReviewRow { month fireDepartment { name } figures { ...Figures } }
fragment Figures on HeliFigures {
  ${Object.keys(COUNTS).join(' ')} ${Object.keys(REASONS)
    .map((list) => `${list} { reason count }`)
    .join(' ')}
}`;

const COLUMNS: [header: string, read: (figures: Figures) => Cell][] = [
  ...Object.entries(COUNTS).map(([name, header]): (typeof COLUMNS)[number] => [
    header,
    (figures) => figures[name as keyof typeof COUNTS],
  ]),
  ...Object.entries(REASONS).flatMap(([list, [title, reasons]]) =>
    Object.entries(reasons).map(([code, label]): (typeof COLUMNS)[number] => [
      `${title}（${label}）`,
      (figures) =>
        figures[list as keyof typeof REASONS].find(({ reason }) => reason === code)?.count ?? 0,
    ]),
  ),
];

const ALL = '計';

/** A row for each month and department, and then their totals. */
export async function reviewSheet(context: Context, from: string, to: string): Promise<Sheet> {
  const { heliReview: review } = await ask<{ heliReview: Review }>(context, REVIEW, { from, to });
  const row = (month: string | null, department: string, figures: Figures): Cell[] => [
    month ?? ALL,
    department,
    ...COLUMNS.map(([, read]) => read(figures)),
  ];
  const ofDepartment = ({ month, fireDepartment, figures }: Group): Cell[] =>
    row(month, fireDepartment?.name ?? '消防以外', figures);
  return {
    name: '運航実績',
    headers: ['月', '消防本部', ...COLUMNS.map(([header]) => header)],
    rows: [
      ...review.byMonthAndDepartment.map(ofDepartment),
      ...review.byMonth.map(({ month, figures }) => row(month, ALL, figures)),
      ...review.byDepartment.map(ofDepartment),
      row(null, ALL, review.total),
    ],
  };
}
