// What an import understood of a row, in the user's words. The fields are the graph's.
import { SEVERITIES, SEXES } from '../words/patient.ts';
import { prefectureName } from '../words/prefectures.ts';
import { fullTime } from '../words/time.ts';
import { ACCIDENT_TYPES, TRANSPORT_TIMES } from '../words/transport.ts';

export type ImportRecord = Record<string, unknown>;

/** The fields that a preview shows, in its order. */
export const FIELDS: Record<string, string> = {
  row: '行',
  code: '市区町村コード',
  name: '名称',
  stationCode: '署所',
  dispatchNumber: '出場番号',
  casualtyNumber: '救護者番号',
  crewName: '救急隊',
  patientNumber: '患者番号',
  accidentType: '事故種別',
  sex: '性別',
  age: '年齢',
  newborn: '新生児',
  diagnosis: '傷病名',
  severity: '傷病程度',
  destinationName: '搬送先',
  ...TRANSPORT_TIMES,
  enquiries: '照会回数',
  enquiryMinutes: '通話時間（分）',
  nameKana: 'ふりがな',
  prefectureCode: '都道府県',
  area: '二次医療圏',
  address: '所在地',
  municipalityCode: '市区町村コード',
  location: '緯度・経度',
  phone: '電話番号',
  nationalListId: '医療情報ネットの番号',
  institutionCode: '医療機関コード',
  emisCode: '機関コード',
  isDisasterBase: '災害拠点病院',
  isCriticalCareCentre: '救命救急センター',
  hasDmat: 'DMAT',
  startsAt: '開始',
  endsAt: '終了',
  departments: '診療科',
  category: '区分',
  size: '広さ',
  needsWatering: '散水',
  rooftop: '屋上',
  expressway: '高速道路',
  licensed: '場外許可',
  managerName: '管理者',
  managerPhone: '管理者の電話',
  reportedAt: '更新日時',
  drill: '訓練',
  urgent: '緊急時入力',
  detailed: '詳細入力',
  note: '備考',
};

const REPORT_ITEMS: Record<string, string> = {
  supportNeeded: '支援が必要',
  wardCollapse: '入院病棟の倒壊',
  emergencyRoomCollapse: '救急外来の倒壊',
  outpatientCollapse: '一般外来の倒壊',
  theatreCollapse: '手術室の倒壊',
  otherCollapse: 'その他の倒壊',
  noPower: '電気使用不可',
  noWater: '水使用不可',
  noMedicalGas: '医療ガス使用不可',
  noSupplies: '医薬品・資器材使用不可',
  pipesDamaged: '配管損傷',
  noFood: '食糧不足',
  noDrugs: '医薬品不足',
  noSurgery: '手術不可',
  noDialysis: '人工透析不可',
  manyPatients: '多数患者受診',
  staffShortage: '職員不足',
  workingBeds: '稼働病床',
  received: '受入患者',
  inHouse: '在院患者',
  toTransfer: '要転送',
  canAccept: '受入可能',
  severe: '重症',
  moderate: '中等症',
  ventilator: '人工呼吸',
  oxygen: '酸素',
  stretcher: '担送',
  escorted: '護送',
  outpatientHours: '外来受付',
  staffOnDuty: '出勤職員',
  dmatOnDuty: 'DMAT隊員',
  observedAt: '情報取得',
  contact: '連絡先',
  note: 'その他',
};

const LISTS: Record<string, Record<string, string>> = {
  accidentType: ACCIDENT_TYPES,
  severity: SEVERITIES,
  sex: SEXES,
};

/** A disaster report's many items in one cell. A flag is named only if it is raised. */
function reportText(report: object): string {
  const said = Object.entries(report).flatMap(([item, value]: [string, unknown]) => {
    const label = REPORT_ITEMS[item];
    if (!label || value === false || value === null) return [];
    if (value === true) return [label];
    const text = fieldText(item, value);
    return [typeof value === 'object' ? `${label}（${text}）` : `${label} ${text}`];
  });
  return said.join('、') || '該当なし';
}

export function fieldText(field: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? '○' : '×';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') {
    if (field === 'prefectureCode') return prefectureName(value) ?? value;
    if (field.endsWith('At')) return fullTime(value);
    return LISTS[field]?.[value] ?? value;
  }
  if (Array.isArray(value)) return value.join('・') || '全科';
  if (!value || typeof value !== 'object') return '';
  return field === 'location' ? Object.values(value).join(', ') : reportText(value);
}

/** The fields for which some record has a value. */
export function fieldsOf(records: readonly ImportRecord[]): string[] {
  return Object.keys(FIELDS).filter((field) =>
    records.some((record) => record[field] !== undefined && record[field] !== null),
  );
}
