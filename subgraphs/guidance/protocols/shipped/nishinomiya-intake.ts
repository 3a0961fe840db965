import { TOPIC_ANSWERS } from './akita-intake.ts';
import { answer, ON_ITS_WAY, type DraftStep } from './drafting.ts';

const URGENT = { advice: ['AMBULANCE', 'DOCTOR_CAR'] } as const;
const WHEN_UNKNOWN = [
  '通報者をなだめ、見られる範囲で見てもらう。',
  '周りの人に手伝いを頼ませることも考える。',
];

export const INTAKE: DraftStep[] = [
  {
    key: 'call-type',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: 'こちらは119番です。救急と火事のどちらですか。',
    answers: [answer('ambulance', '救急', 'address'), answer('other', '火事など', 'out-of-scope')],
  },
  {
    key: 'address',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: '救急車を向かわせる場所はどこですか。',
    answers: [answer('given', '場所が分かった', 'situation')],
  },
  {
    key: 'situation',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: '誰が、どうなりましたか。',
    cautions: ['通報者が自分から使う言葉をよく聞く。', '性別と年齢を聞く。年齢は見当でもよい。'],
    answers: [
      answer('arrest-keyword', '息がない、脈がない、水に沈んでいた、首つり', 'cpr-prepare', URGENT),
      answer('collapsed', '倒れた、けいれん、ぐあいや様子が変', 'responsive', {
        cautions: [
          '通報者の前で大人が急に倒れたのなら、心停止を強く疑う。',
          'けいれん中なら、止まってから息を見てもらう。聞ければてんかんの持病も聞く。',
          'はっきりしない訴えにも心停止が隠れている。反応と息を進んで確かめる。',
        ],
      }),
      answer('choking', 'のどに物が詰まった', 'choking-response', URGENT),
      answer('responsive', '反応があるとはっきり分かる', 'details'),
    ],
  },
  {
    key: 'responsive',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: '大声で呼んでみてください。応えますか。',
    cautions: ['返事があやふやなら、もう一度確かめてもらうことも考える。'],
    answers: [
      answer('yes', '応える', 'details'),
      answer('no', '応えない', 'breathing', { advice: ['MORE_DISPATCHERS', 'DOCTOR_CAR'] }),
      answer('unknown', '分からない', 'breathing', {
        advice: ['DOCTOR_CAR'],
        cautions: WHEN_UNKNOWN,
      }),
    ],
  },
  {
    key: 'breathing',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: '胸やおなかは、いつもの息と同じように上がり下がりしていますか。',
    points: ['BREATHING_CHECK'],
    cautions: ['いつもの息ではないと思わせる言い方を聞き逃さない。'],
    answers: [
      answer('yes', 'いつもどおり', 'details'),
      answer('no', 'していない、いつもと違う', 'cpr-prepare', {
        ...URGENT,
        cautions: ['教えるのは胸骨圧迫だけにする。'],
      }),
      answer('unknown', '分からない', 'details', { cautions: WHEN_UNKNOWN }),
    ],
  },
  {
    key: 'details',
    kind: 'QUESTION',
    basis: 'INFERRED',
    text: `${ON_ITS_WAY}様子をもう少し詳しく聞かせてください。`,
    points: ['REASSURE'],
    advice: ['AMBULANCE'],
    cautions: [
      '聞いたことは救急隊に伝える。',
      '心停止かどうかは、すべての答えを合わせて判断する。',
    ],
    answers: [
      answer('arrest', '心停止が疑われる', 'cpr-prepare', URGENT),
      answer('febrile-seizure', '熱のある乳幼児のけいれん', 'seizure-care'),
      answer('epipen', 'エピペンを使う場面', 'epipen-check'),
      ...TOPIC_ANSWERS,
    ],
  },
];
