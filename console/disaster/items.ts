// The items of the two reports, by their paths in the input. A blank is unknown, never zero or no.

export interface Item {
  path: string;
  label: string;
  kind: 'flag' | 'count' | 'text';
}

export interface Section {
  title: string;
  items: Item[];
}

type Labels = Record<string, string>;

const of = (kind: Item['kind'], labels: Labels, prefix = ''): Item[] =>
  Object.entries(labels).map(([name, label]) => ({ path: prefix + name, label, kind }));

const LIFELINES = {
  noPower: '停電（電気が使えない）',
  noWater: '断水（水が使えない）',
  noMedicalGas: '医療ガスの停止',
};
const BY_SEVERITY = { severe: '重症', moderate: '中等症' };
const BY_NEED = {
  ...BY_SEVERITY,
  ventilator: '人工呼吸',
  oxygen: '酸素',
  stretcher: '担送',
  escorted: '護送',
};

const URGENT: Section[] = [
  {
    title: '被害と支援',
    items: of('flag', {
      wardCollapse: '入院病棟の倒壊・そのおそれ',
      ...LIFELINES,
      noSupplies: '医薬品・衛生資器材の不足',
      manyPatients: '多数の患者の受診',
      staffShortage: '職員の不足',
      supportNeeded: '支援の必要',
    }),
  },
  { title: '連絡', items: of('text', { contact: '緊急連絡先', note: 'その他' }) },
];

const DETAILED: Section[] = [
  {
    title: '建物の倒壊・そのおそれ',
    items: of('flag', {
      wardCollapse: '入院病棟',
      emergencyRoomCollapse: '救急外来',
      outpatientCollapse: '一般外来',
      theatreCollapse: '手術室',
      otherCollapse: 'その他の建物',
    }),
  },
  {
    title: 'ライフラインと診療',
    items: of('flag', {
      ...LIFELINES,
      pipesDamaged: '配管の損傷',
      noFood: '食糧の不足',
      noDrugs: '医薬品の不足',
      noSurgery: '手術の停止',
      noDialysis: '人工透析の停止',
    }),
  },
  { title: '発災後に受け入れた患者数', items: of('count', BY_SEVERITY, 'received.') },
  { title: '在院患者数', items: of('count', BY_SEVERITY, 'inHouse.') },
  { title: '転送が必要な患者数', items: of('count', BY_NEED, 'toTransfer.') },
  { title: '受入可能な患者数', items: of('count', BY_NEED, 'canAccept.') },
  {
    title: '体制',
    items: [
      ...of('count', {
        workingBeds: '稼働病床数',
        staffOnDuty: '出勤職員数',
        dmatOnDuty: 'うちDMAT隊員',
      }),
      ...of('text', { outpatientHours: '外来受付時間', note: 'その他' }),
    ],
  },
];

export const REPORTS = {
  urgent: { title: '緊急時入力', mutation: 'urgentReportFile', sections: URGENT },
  detailed: { title: '詳細入力', mutation: 'detailedReportFile', sections: DETAILED },
} as const;
export type Kind = keyof typeof REPORTS;

export type Value = boolean | number | string | null;

export function valueAt(report: object | null, path: string): Value {
  const step = (within: unknown, name: string): unknown =>
    (within as Record<string, unknown> | null)?.[name];
  return (path.split('.').reduce(step, report) ?? null) as Value;
}

/** The report that holds each item's value. */
export function reportOf(sections: readonly Section[], valueOf: (item: Item) => Value): object {
  const report: Record<string, Value | Record<string, Value>> = {};
  for (const item of sections.flatMap(({ items }) => items)) {
    const [name = '', part] = item.path.split('.');
    report[name] = part
      ? { ...(report[name] as object | undefined), [part]: valueOf(item) }
      : valueOf(item);
  }
  return report;
}

export const ANSWERS = { true: 'あり', false: 'なし', null: '不明' };
export type Answer = keyof typeof ANSWERS;

export function valueText({ kind }: Item, value: Value): string {
  return kind === 'flag' ? ANSWERS[String(value) as Answer] : String(value ?? '空欄');
}
