// The facts of 鳥取県ドクターヘリ運航要領, third edition.
import type { WrittenDefinition } from '../definition.ts';
import { EXCLUSIONS, FINDINGS } from './findings.ts';
import { KEYWORDS } from './keywords.ts';
import { DEPARTMENTS, HOSPITALS } from './places.ts';

/** Annex 5, from January: the latest sunrise, the earliest sunset and the end of standby. */
const DAYLIGHT = [
  ['07:16', '17:05', '16:30'],
  ['07:06', '17:35', '17:00'],
  ['06:37', '18:03', '17:30'],
  ['05:53', '18:29', '17:55'],
  ['05:15', '18:54', '18:15'],
  ['04:54', '19:17', '18:15'],
  ['05:14', '19:12', '18:15'],
  ['05:38', '18:36', '18:00'],
  ['06:01', '17:53', '17:20'],
  ['06:27', '17:14', '16:40'],
  ['06:56', '16:55', '16:20'],
  ['07:16', '16:54', '16:20'],
] as const;

export const tottori: WrittenDefinition = {
  key: 'tottori',
  name: '鳥取県ドクターヘリ運航要領（第3版）',
  effectiveFrom: '2020-01-29',
  // The manual gives neither. The position is approximate, and the speed fits its zones.
  base: { hospital: 'tottori-university', latitude: 35.429, longitude: 133.325 },
  cruiseKmPerHour: 200,
  maxPatients: 2,
  minutes: { toTakeOff: 5, onScene: 20, toLeave: 5, homeBeforeStandbyEnds: 30 },
  months: DAYLIGHT.map(([sunrise, sunset, standbyUntil], index) => ({
    month: index + 1,
    sunrise,
    sunset,
    standbyFrom: '08:30',
    standbyUntil,
  })),
  departments: DEPARTMENTS,
  hospitals: HOSPITALS,
  criteria: [
    {
      prefectureCode: '31',
      name: '鳥取県ドクターヘリ要請基準',
      keywords: KEYWORDS,
      findings: FINDINGS,
    },
  ],
  exclusions: EXCLUSIONS,
  // The manual does not give their ranges. These are the prefectures where annex 7 has them land.
  neighbours: [
    { name: '公立豊岡病院のドクターヘリ', prefectureCodes: ['28', '31'] },
    { name: '島根県ドクターヘリ（島根県立中央病院）', prefectureCodes: ['32', '31', '34'] },
    { name: '岡山県ドクターヘリ（川崎医科大学附属病院）', prefectureCodes: ['33'] },
    { name: '広島県ドクターヘリ（広島大学病院）', prefectureCodes: ['34'] },
  ],
  disaster: {
    rangeKm: 300,
    approvers: [
      { id: 'base-hospital', name: '基地病院' },
      { id: 'kansai-union', name: '関西広域連合' },
      { id: 'prefecture', name: '鳥取県', prefectureCode: '31' },
      { id: 'air-operator', name: '運航会社', onlyBeyondRange: true },
    ],
  },
};
