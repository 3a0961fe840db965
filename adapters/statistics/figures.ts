import type { Column, Dimension } from './groups.ts';
import { DECLINE_REASONS } from '../tables/labels.ts';

/** A list in the graph, and the columns that its figures fill. */
export interface FigureTable<Node> {
  sheetName: string;
  field: string;
  selection: string;
  /** What the list is always grouped by. */
  always: Dimension[];
  columns: Column<Node>[];
}

const rounded = (value: number | null): number | null =>
  value === null ? null : Number(value.toFixed(2));

const MEASURES = {
  minutesPerCall: ['1回あたりの架電時間', '（分）'],
  enquiries: ['受入照会回数', '（回）'],
  selectionMinutes: ['搬送先選定所要時間', '（分）'],
  sceneMinutes: ['現場滞在時間', '（分）'],
  callToHandoverMinutes: ['病院収容所要時間', '（分）'],
} as const;
type MeasureName = keyof typeof MEASURES;
const MEASURE_NAMES = Object.keys(MEASURES) as MeasureName[];

type Measure = Record<'count' | 'mean' | 'median' | 'percentile90', number | null>;

interface Breakdown {
  statistics: Record<MeasureName, Measure> & {
    difficultCases: number;
    judgedForDifficulty: number;
    funnel: Record<'transports' | 'toMembers' | 'registered' | 'confirmed', number>;
  };
}

function measureColumns(name: MeasureName): Column<Breakdown>[] {
  const [label, unit] = MEASURES[name];
  return [
    [`${label} 件数`, ({ statistics }) => statistics[name].count],
    [`${label} 平均${unit}`, ({ statistics }) => rounded(statistics[name].mean)],
    [`${label} 中央値${unit}`, ({ statistics }) => rounded(statistics[name].median)],
    [`${label} 90%値${unit}`, ({ statistics }) => rounded(statistics[name].percentile90)],
  ];
}

const transports: FigureTable<Breakdown> = {
  sheetName: '搬送統計',
  field: 'transportBreakdown',
  selection: `statistics {
    difficultCases judgedForDifficulty funnel { transports toMembers registered confirmed }
    ${MEASURE_NAMES.map((name) => `${name} { count mean median percentile90 }`).join(' ')}
  }`,
  always: [],
  columns: [
    ['搬送件数', ({ statistics }) => statistics.funnel.transports],
    ['参加医療機関への搬送件数', ({ statistics }) => statistics.funnel.toMembers],
    ['患者登録件数', ({ statistics }) => statistics.funnel.registered],
    ['受入確定件数', ({ statistics }) => statistics.funnel.confirmed],
    ['搬送困難事案件数', ({ statistics }) => statistics.difficultCases],
    ['搬送困難判定対象件数', ({ statistics }) => statistics.judgedForDifficulty],
    ...MEASURE_NAMES.flatMap(measureColumns),
  ],
};

interface Acceptance extends Record<'accepted' | 'declined' | 'unanswered', number> {
  acceptanceRate: number | null;
  declineReasons: { reason: string | null; count: number }[];
}

function reasonColumn(code: string | null, header: string): Column<Acceptance> {
  return [header, (node) => node.declineReasons.find(({ reason }) => reason === code)?.count ?? 0];
}

const acceptance: FigureTable<Acceptance> = {
  sheetName: '応需状況',
  field: 'acceptanceStatistics',
  selection: 'accepted declined unanswered acceptanceRate declineReasons { reason count }',
  always: ['HOSPITAL'],
  columns: [
    ['受入件数', ({ accepted }) => accepted],
    ['受入不可件数', ({ declined }) => declined],
    ['応答なし件数', ({ unanswered }) => unanswered],
    ['応需率（%）', ({ acceptanceRate: rate }) => rounded(rate && rate * 100)],
    ...Object.entries(DECLINE_REASONS).map(([code, header]) => reasonColumn(code, header)),
    reasonColumn(null, '理由の記録なし'),
  ],
};

export const TABLES = { transports, acceptance };
