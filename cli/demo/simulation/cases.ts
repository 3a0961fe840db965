// Invented patients, with no claim to be clinically typical.
import type { Chance } from './chance.ts';

interface Case {
  call: string;
  ages: [number, number];
  record: object;
  /** JCS, respiratory rate, pulse, systolic pressure and SpO2. */
  vitals: [number, number, number, number, number];
}

const CASES: Case[] = [
  {
    call: '父が胸を押さえて苦しんでいる',
    ages: [55, 82],
    vitals: [0, 24, 108, 96, 94],
    record: {
      complaint: '胸痛、冷汗',
      medicalHistory: '高血圧、糖尿病',
      triage: 'RED',
      needs: ['CARDIAC'],
    },
  },
  {
    call: '家族の話し方がおかしく、片手が上がらない',
    ages: [62, 90],
    vitals: [3, 18, 88, 182, 96],
    record: {
      complaint: '左半身の麻痺、構音障害',
      medication: '抗凝固薬',
      triage: 'RED',
      needs: ['STROKE'],
    },
  },
  {
    call: '入所者が転んで立てない',
    ages: [78, 97],
    vitals: [1, 18, 84, 148, 96],
    record: {
      complaint: '転倒、腰の痛み',
      residence: 'FACILITY',
      dailyLiving: 'PARTLY_ASSISTED',
      triage: 'YELLOW',
    },
  },
  {
    call: '熱が続き、息が苦しそう',
    ages: [70, 94],
    vitals: [1, 28, 112, 128, 90],
    record: { complaint: '発熱、呼吸苦', medicalHistory: '慢性閉塞性肺疾患', triage: 'YELLOW' },
  },
  {
    call: '朝からおなかが痛く、吐いている',
    ages: [24, 68],
    vitals: [0, 20, 96, 132, 98],
    record: { complaint: '腹痛、嘔吐', allergies: 'ペニシリン', triage: 'YELLOW' },
  },
  {
    call: '子どもがひきつけを起こした',
    ages: [1, 5],
    vitals: [10, 30, 138, 98, 97],
    record: {
      complaint: 'けいれん、発熱',
      companion: '母',
      triage: 'YELLOW',
      needs: ['PAEDIATRIC'],
    },
  },
  {
    call: 'めまいがして動けない',
    ages: [45, 80],
    vitals: [0, 16, 74, 150, 98],
    record: { complaint: 'めまい、吐き気', triage: 'GREEN' },
  },
  {
    call: '追突されて首が痛い',
    ages: [19, 60],
    vitals: [0, 16, 82, 126, 98],
    record: {
      complaint: '頸部痛',
      circumstances: '信号待ちの車に後ろから追突された',
      triage: 'GREEN',
    },
  },
];

const SURNAMES = [
  ['架空', 'カクウ'],
  ['見本', 'ミホン'],
  ['仮野', 'カリノ'],
];
const GIVEN_NAMES = {
  MALE: [
    ['次郎', 'ジロウ'],
    ['健', 'ケン'],
    ['誠', 'マコト'],
  ],
  FEMALE: [
    ['幸子', 'サチコ'],
    ['恵', 'メグミ'],
    ['葵', 'アオイ'],
  ],
};

/** A 119 call in Hamamatsu, and what the crew then finds. */
export function inventCase(chance: Chance): { incident: object; patient: object } {
  const { call, ages, record, vitals } = chance.among(CASES);
  const [jcs, respiratoryRate, pulse, systolic, spo2] = vitals;
  const sex = chance.among(['MALE', 'FEMALE'] as const);
  const [surname, given] = [chance.among(SURNAMES), chance.among(GIVEN_NAMES[sex])];
  const position = {
    latitude: chance.between(34_690, 34_800) / 1000,
    longitude: chance.between(137_660, 137_780) / 1000,
  };
  return {
    incident: {
      callText: `${call}（架空の通報）`,
      address: '静岡県浜松市（架空の場所）',
      position,
    },
    patient: {
      ...record,
      sex,
      position,
      estimatedAge: chance.between(...ages),
      identity: { name: `${surname[0]} ${given[0]}`, nameKana: `${surname[1]} ${given[1]}` },
      vitals: {
        jcs,
        respiratoryRate,
        pulse: pulse + chance.between(-8, 8),
        systolic: systolic + chance.between(-10, 10),
        diastolic: Math.round(systolic * 0.6),
        spo2,
      },
    },
  };
}
