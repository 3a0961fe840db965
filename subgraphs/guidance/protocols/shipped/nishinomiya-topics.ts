import { afterTrying, CHOKING } from './akita-choking.ts';
import { COMPRESSIONS } from './akita-cpr.ts';
import { AMPUTATION, BLEEDING, BURN } from './akita-injuries.ts';
import { WATCH } from './akita-intake.ts';
import {
  answer,
  borrowed,
  CREW_ARRIVED,
  ON_ITS_WAY,
  TELL_IF_UNRESPONSIVE,
  UNRESPONSIVE,
  type DraftStep,
} from './drafting.ts';

const CPR = borrowed(COMPRESSIONS, {
  'cpr-prepare': {
    text: `${ON_ITS_WAY}近くに人がいれば呼んでください。できれば硬い所に寝かせます。`,
    cautions: [
      'スピーカー通話への切替えに手間取るなら、そのまま指導に入る。',
      '通報者が取り乱して応じられなければ、指導をやめる。',
      '感染の防止にも気を配る。',
    ],
    advice: ['AMBULANCE', 'DOCTOR_CAR'],
    answers: [answer('ready', '用意ができた', 'cpr-compress')],
  },
});

const CHOKING_STEPS: DraftStep[] = [
  ...borrowed(CHOKING, {
    'choking-response': { advice: ['AMBULANCE', 'DOCTOR_CAR'] },
    'choking-thrusts': {
      basis: 'SOURCE',
      text: `腹部突き上げ法と背中をたたくのを、代わる代わる続けてください。${TELL_IF_UNRESPONSIVE}`,
    },
    'choking-thrusts-continue': {
      basis: 'INFERRED',
      cautions: [
        '内臓を傷めているおそれがある。腹部突き上げ法をしたことを、着いた救急隊に話してもらう。',
      ],
      answers: afterTrying('ABDOMINAL_THRUSTS', 'choking-after-thrusts'),
    },
  }),
  {
    key: 'choking-after-thrusts',
    kind: 'INSTRUCTION',
    topic: 'CHOKING',
    basis: 'SOURCE',
    text: '取れても、おなかの中を傷めていることがあるので受診が要ります。おなかを突き上げたことを救急隊に話してください。',
    answers: [answer('done', '伝えた', 'watch')],
  },
];

const FEBRILE_SEIZURE: DraftStep[] = [
  {
    key: 'seizure-care',
    kind: 'INSTRUCTION',
    topic: 'FEBRILE_SEIZURE',
    basis: 'INFERRED',
    text: '口には布などを入れないでください。大声で呼んだり、強く揺すったりもしないでください。けいれんが止まったら、息を見てください。',
    cautions: [
      '熱性けいれんは、おもに生後6か月から5歳の子が、ふつう38℃以上の熱で起こす。てんかんの持病や、髄膜炎など別の原因があるものは含まない。',
    ],
    answers: [
      answer('stopped', '止まり、いつもの息をしている', 'seizure-after'),
      answer('breathing-unclear', '止まったが、息がはっきりしない', 'breathing'),
      CREW_ARRIVED,
    ],
  },
  {
    key: 'seizure-after',
    kind: 'INSTRUCTION',
    topic: 'FEBRILE_SEIZURE',
    basis: 'SOURCE',
    text: 'しばらくは、うとうとしたり、力が抜けたりすることがあります。また起きたら、様子と続いた時間を見ておき、救急隊に話してください。',
    answers: [
      answer('again', 'また始まった', 'seizure-care'),
      answer('breathing-unclear', '息がはっきりしない', 'breathing'),
      CREW_ARRIVED,
    ],
  },
];

const EPIPEN: DraftStep[] = [
  {
    key: 'epipen-check',
    kind: 'QUESTION',
    topic: 'EPIPEN',
    basis: 'INFERRED',
    text: 'エピペンは手元にありますか。貼ってあるシールでご本人の物か、期限内か、液に変色や沈んだ物がないかを見てください。',
    cautions: [
      'どんな症状で使うかは、元の資料に残っていない。地域のメディカルコントロール協議会の基準による。',
    ],
    answers: [
      answer('usable', '本人の物で問題がなく、これから使う', 'epipen-use'),
      answer('already-used', 'もう使った', 'watch', { firstAid: ['EPIPEN'] }),
      answer('unusable', 'ない、または使えない', 'watch'),
      UNRESPONSIVE,
    ],
  },
  {
    key: 'epipen-use',
    kind: 'INSTRUCTION',
    topic: 'EPIPEN',
    basis: 'SOURCE',
    text: '先を下にして、親指を端にかけずにグーで握り、安全キャップを外します。太ももの前の外側へ直角に、カチッと鳴るまで強く押し当て、そのまま数秒待ってください。',
    cautions: ['急ぐときは服の上からでよい。'],
    answers: [
      answer('used', '打った', 'watch', { firstAid: ['EPIPEN'] }),
      answer('not-used', '打てなかった', 'watch'),
      UNRESPONSIVE,
    ],
  },
];

const INJURIES = borrowed([...BLEEDING, ...BURN, ...AMPUTATION], {
  'amputation-keep': {
    basis: 'SOURCE',
    text: 'きれいなガーゼなどでくるんでビニール袋に入れ、口を閉じます。それを氷水の袋に入れ、ご本人と一緒に運べるようにしてください。',
    cautions: [
      'ふやけるので、指そのものは水につけさせない。',
      '指がつながるかどうかは、はっきり言わない。',
    ],
  },
});

export const TOPICS: DraftStep[] = [
  ...CPR,
  ...CHOKING_STEPS,
  ...INJURIES,
  ...FEBRILE_SEIZURE,
  ...EPIPEN,
  ...borrowed([WATCH]),
];
