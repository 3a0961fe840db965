/** The times of a transport, in the order of the standard layout. */
export const TIMES = [
  'calledAt',
  'dispatchedAt',
  'sceneArrivedAt',
  'contactedAt',
  'enquiryStartedAt',
  'destinationDecidedAt',
  'departedAt',
  'arrivedAt',
  'handedOverAt',
  'returnedAt',
] as const;
export type Time = (typeof TIMES)[number];

/** The standard layout's header for each item. */
export const HEADERS = {
  'calledAt.date': '覚知年月日',
  stationCode: '署所コード',
  dispatchNumber: '出場番号',
  casualtyNumber: '救護者番号',
  crewName: '救急隊',
  patientNumber: '患者番号',
  accidentType: '事故種別',
  calledAt: '覚知時刻',
  dispatchedAt: '出場時刻',
  sceneArrivedAt: '現着時刻',
  contactedAt: '接触時刻',
  enquiryStartedAt: '照会開始時刻',
  destinationDecidedAt: '搬送先決定時刻',
  departedAt: '現発時刻',
  arrivedAt: '病着時刻',
  handedOverAt: '医師引継時刻',
  returnedAt: '帰署時刻',
  sex: '性別',
  age: '年齢',
  diagnosis: '傷病名',
  severity: '傷病程度',
  destinationName: '搬送先医療機関',
  enquiries: '受入照会回数',
  enquiryMinutes: '照会通話時間（分）',
};

/** For each of the graph's values, the words that files have for it. The first is exported. */
export const WORDS: Record<string, Record<string, readonly string[]>> = {
  accidentType: {
    FIRE: ['火災'],
    NATURAL_DISASTER: ['自然災害', '自然災害事故'],
    WATER: ['水難', '水難事故'],
    TRAFFIC: ['交通', '交通事故'],
    OCCUPATIONAL: ['労働災害', '労働災害事故', '労災'],
    SPORT: ['運動競技', '運動競技事故'],
    INJURY: ['一般負傷'],
    ASSAULT: ['加害'],
    SELF_HARM: ['自損行為', '自損'],
    ILLNESS: ['急病'],
    TRANSFER: ['転院搬送', '転院'],
    OTHER: ['その他'],
  },
  severity: {
    DEAD: ['死亡'],
    CRITICAL: ['重篤'],
    SEVERE: ['重症'],
    MODERATE: ['中等症'],
    MILD: ['軽症'],
    OTHER: ['その他'],
  },
  sex: { MALE: ['男', '男性'], FEMALE: ['女', '女性'], OTHER: ['その他'], UNKNOWN: ['不明'] },
};

/** A row's text by item. Blank cells are absent. */
export type Cells = Partial<Record<string, string>>;

/** A `TransportRecordInput`. */
export interface TransportRecord {
  row: number;
  calledAt: string;
  stationCode?: string;
  dispatchNumber?: string;
  casualtyNumber?: number;
  patientNumber?: string | null;
  [field: string]: unknown;
}
