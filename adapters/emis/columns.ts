/** One column of a file. `item` is the path of its value in a record, as profiles name it. */
export interface Column {
  item: string;
  kind: 'text' | 'code' | 'prefecture' | 'instant' | 'time' | 'support' | 'flag' | 'count';
  /** The first is the one exported. */
  headers: readonly string[];
  /** A profile's own words, which replace the usual ones. */
  yes?: readonly string[] | null;
  no?: readonly string[] | null;
  notReported?: readonly string[] | null;
}

function column(item: string, kind: Column['kind'], ...headers: string[]): Column {
  return { item, kind, headers };
}

function group(
  path: string,
  heading: string,
  kind: Column['kind'],
  names: Record<string, string>,
): Column[] {
  return Object.entries(names).map(([field, name]) =>
    column(`${path}.${field}`, kind, `${heading}/${name}`),
  );
}

const SEVERITIES = { severe: '重症', moderate: '中等症' };
const TRANSFERS = {
  ...SEVERITIES,
  ventilator: '人工呼吸',
  oxygen: '酸素',
  stretcher: '担送',
  escorted: '護送',
};

/** Marks a drill's file, in any layout, so that it is never taken for real reports. */
export const DRILL = column('drill', 'flag', '訓練');

/** Only a profile has the time of day in a column of its own. */
export const REPORTED_TIME = column('reportedTime', 'time');

/** The flattened layout, which joins a group and an item with a slash. */
export const FLATTENED: readonly Column[] = [
  column('prefecture', 'prefecture', '都道府県名', '都道府県', '都道府県コード'),
  column('emisCode', 'code', '機関コード', 'EMIS機関コード', 'EMISコード'),
  column('name', 'text', '名称', '医療機関名', '機関名', '病院名', '施設名'),
  column('urgent.supportNeeded', 'support', '支援要否', '緊急時入力/支援要否'),
  column('reportedAt', 'instant', '更新日時', '最終更新日時'),
  column('urgent.wardCollapse', 'flag', '緊急時入力/入院病棟倒壊・倒壊の恐れ'),
  ...group('urgent', '緊急時入力/ライフライン・サプライ状況', 'flag', {
    noPower: '電気使用不可',
    noWater: '水使用不可',
    noMedicalGas: '医療ガス使用不可',
    noSupplies: '医薬品衛生資器材使用不可',
  }),
  column('urgent.manyPatients', 'flag', '緊急時入力/多数患者受診'),
  column('urgent.staffShortage', 'flag', '緊急時入力/職員状況', '緊急時入力/職員不足'),
  column('urgent.note', 'text', '緊急時入力/その他'),
  column('urgent.observedAt', 'instant', '緊急時入力/情報取得日時', '情報取得日時'),
  column('urgent.contact', 'text', '緊急時入力/緊急連絡先', '緊急連絡先'),
  ...group('detailed', '詳細入力/施設の倒壊・倒壊の恐れ', 'flag', {
    wardCollapse: '入院病棟',
    emergencyRoomCollapse: '救急外来',
    outpatientCollapse: '一般外来',
    theatreCollapse: '手術室',
    otherCollapse: 'その他',
  }),
  ...group('detailed', '詳細入力/ライフライン・サプライ状況', 'flag', {
    noPower: '電気使用不可',
    noWater: '水使用不可',
    noMedicalGas: '医療ガス使用不可',
    pipesDamaged: '配管損傷',
    noFood: '食糧不足',
    noDrugs: '医薬品不足',
  }),
  ...group('detailed', '詳細入力/医療機関の機能', 'flag', {
    noSurgery: '手術不可',
    noDialysis: '人工透析不可',
  }),
  column('detailed.workingBeds', 'count', '詳細入力/稼働病床数'),
  ...group('detailed.received', '詳細入力/受入患者数', 'count', SEVERITIES),
  ...group('detailed.inHouse', '詳細入力/在院患者数', 'count', SEVERITIES),
  ...group('detailed.toTransfer', '詳細入力/転送が必要な患者数', 'count', TRANSFERS),
  ...group('detailed.canAccept', '詳細入力/受入可能な患者数', 'count', TRANSFERS),
  column('detailed.outpatientHours', 'text', '詳細入力/外来受付時間'),
  ...group('detailed', '詳細入力/職員数', 'count', {
    staffOnDuty: '出勤職員数',
    dmatOnDuty: 'DMAT隊員数',
  }),
  column('detailed.note', 'text', '詳細入力/その他'),
  column('hospitalId', 'text', 'ハブ医療機関ID'),
];
