// What a profile may map a column, a code or a constant to.
import { TIMES as AFTER_THE_CALL } from '../transports/fields.ts';

export const TIMES: string[] = ['calledAt', ...AFTER_THE_CALL];

export const TIME_PARTS = ['date', 'year', 'month', 'day', 'hour', 'minute', 'second'];

export const VALUES = [
  'stationCode',
  'dispatchNumber',
  'casualtyNumber',
  'crewName',
  'patientNumber',
  'accidentType',
  'sex',
  'age',
  'diagnosis',
  'severity',
  'destinationName',
  'enquiries',
  'enquiryMinutes',
];

export const ITEMS = [
  ...VALUES,
  ...TIMES.flatMap((time) => [time, ...TIME_PARTS.map((part) => `${time}.${part}`)]),
  'calledAt.yearMonth',
];

/** The items that may be local codes, with the words that a code may stand for; null is any text. */
export const CODED: Record<string, string[] | null> = {
  accidentType:
    '火災 自然災害 水難 交通 労働災害 運動競技 一般負傷 加害 自損行為 急病 転院搬送 その他'.split(
      ' ',
    ),
  severity: '死亡 重篤 重症 中等症 軽症 その他'.split(' '),
  sex: '男 女 その他 不明'.split(' '),
  crewName: null,
  destinationName: null,
  diagnosis: null,
};

export const CONSTANT = ['stationCode', 'crewName', 'accidentType', 'destinationName'];
