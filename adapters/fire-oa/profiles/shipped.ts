import { HEADERS } from '../items.ts';
import type { Profile } from './profile.ts';

export const STANDARD: Profile = { name: 'standard', columns: HEADERS };

const LINK = {
  'calledAt.yearMonth': '覚知年月',
  stationCode: '署所ｺｰﾄﾞ',
  dispatchNumber: '出場番号',
};

const {
  casualtyNumber,
  patientNumber,
  accidentType,
  sex,
  age,
  diagnosis,
  severity,
  destinationName,
} = HEADERS;

/** Their code lists are empty, because the same number means something else in each department. */
export const SHIPPED: readonly Profile[] = [
  {
    name: 'two-tables',
    description: '事案台帳 and 救護者台帳, linked by month, station and dispatch number.',
    columns: {
      ...LINK,
      crewName: '救急隊ｺｰﾄﾞ',
      'calledAt.date': '覚知年月日',
      calledAt: '覚知時間',
      dispatchedAt: '出場時間',
      sceneArrivedAt: '現場到着時間',
      returnedAt: '帰署時間',
      accidentType: '事故種別ｺｰﾄﾞ',
    },
    linked: {
      columns: {
        ...LINK,
        casualtyNumber: '救護者番号',
        sex: '性別',
        age: '年令',
        destinationName: '病院ｺｰﾄﾞ',
        severity: '傷病程度ｺｰﾄﾞ',
        diagnosis: '傷病名',
      },
    },
    codes: { crewName: {}, accidentType: {}, sex: {}, destinationName: {}, severity: {} },
  },
  {
    name: 'split-date',
    description: 'The date and time of the call in six columns, keyed by crew and minute.',
    columns: {
      'calledAt.year': '覚知日付(年)',
      'calledAt.month': '覚知日付(月)',
      'calledAt.day': '覚知日付(日)',
      'calledAt.hour': '覚知時刻(時)',
      'calledAt.minute': '覚知時刻(分)',
      'calledAt.second': '覚知時刻(秒)',
      crewName: '出場隊名',
      casualtyNumber,
      patientNumber,
      accidentType,
      sex,
      age,
      diagnosis,
      severity,
      destinationName,
    },
  },
  {
    name: 'one-date-time',
    description: 'One number for the whole department, and the date and time of the dispatch.',
    columns: {
      dispatchNumber: '救急事案番号キー',
      dispatchedAt: '出場年月日時分',
      crewName: '隊名',
      casualtyNumber,
      patientNumber,
      accidentType,
      sex,
      age,
      diagnosis,
      severity: '収容所見程度',
      destinationName,
    },
    constants: { stationCode: '0' },
  },
];
