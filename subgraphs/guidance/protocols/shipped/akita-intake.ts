import {
  answer,
  CREW_ARRIVED,
  ON_ITS_WAY,
  TELL_IF_UNRESPONSIVE,
  UNRESPONSIVE,
  type DraftStep,
} from './drafting.ts';

const WITH_ENGINE = { advice: ['AMBULANCE', 'FIRE_ENGINE'] } as const;

export const TOPIC_ANSWERS = [
  answer('choking', 'のどに物が詰まっている', 'choking-response'),
  answer('bleeding', '出血している', 'bleeding-check'),
  answer('burn', 'やけどをした', 'burn-extent'),
  answer('amputation', '手足の指を切断した', 'amputation-check'),
  answer('other', 'どれにも当たらない', 'watch'),
];

export const WATCH: DraftStep = {
  key: 'watch',
  kind: 'INSTRUCTION',
  basis: 'INFERRED',
  text: `${ON_ITS_WAY}着くまでそばで息の様子を見ていてください。${TELL_IF_UNRESPONSIVE}電話を切ったあとで息がおかしくなったら、もう一度119番してください。`,
  points: ['REASSURE', 'REPORT_UNRESPONSIVE'],
  answers: [
    UNRESPONSIVE,
    answer('not-breathing', 'いつもの息でなくなった', 'cpr-prepare'),
    CREW_ARRIVED,
  ],
};

export const INTAKE: DraftStep[] = [
  {
    key: 'call-type',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: '119番です。ご用件は救急ですか、それとも火事ですか。',
    answers: [answer('ambulance', '救急', 'address'), answer('other', '火事など', 'out-of-scope')],
  },
  {
    key: 'address',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: '救急車はどこへ向かえばよいですか。',
    answers: [answer('given', '場所が分かった', 'situation')],
  },
  {
    key: 'situation',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: '誰に、何が起きましたか。',
    cautions: [
      'その場に危険がないかを聞く。',
      '傷病者の横で話せるよう、子機、携帯電話でのかけ直し、スピーカー通話を検討する。',
    ],
    answers: [
      answer(
        'arrest-keyword',
        '息がない、脈がない、水に沈んでいた、首つり',
        'cpr-prepare',
        WITH_ENGINE,
      ),
      answer('collapsed', '倒れた、けいれん、ぐあいや様子が変', 'responsive', {
        cautions: [
          '大人が急に倒れるのを見たという通報は、心停止を強く疑う。',
          'けいれんは心停止の直後にも出る。止まったら息を見てもらい、聞ければてんかんの持病も聞く。',
          '訴えがあいまいでも心停止のことがある。反応と息をこちらから確かめる。',
        ],
      }),
      answer('choking', 'のどに物が詰まった', 'choking-response', WITH_ENGINE),
      answer('responsive', '反応があるとはっきり分かる', 'details'),
    ],
  },
  {
    key: 'responsive',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: '肩を軽くたたいて、大きな声で呼んでみてください。応えますか。',
    cautions: [
      '目を開けず、返事も意味のある動きもなければ、反応なしとする。',
      'つかみにくければ、立つ、座る、動く、話すのどれができているかを聞く。',
      '通報者が取り乱して様子が分からないときは、PA連携を検討する。',
    ],
    answers: [
      answer('yes', '応える', 'details'),
      answer('no', '応えない', 'breathing', WITH_ENGINE),
      answer('unknown', '分からない、迷う', 'breathing', WITH_ENGINE),
    ],
  },
  {
    key: 'breathing',
    kind: 'QUESTION',
    basis: 'SOURCE',
    text: '胸とおなかの動きを見てください。いつもと同じ息をしていますか。',
    points: ['BREATHING_CHECK'],
    cautions: [
      '気道確保はさせず、観察は10秒までにする。',
      'とぎれとぎれに、しゃくるような息（死戦期呼吸）は、呼吸ありと間違えやすい。5秒に1回あるか、あえいでいないかを聞き、息のたびに合図してもらう。',
      '通報者が取り乱して様子がつかめなければ指導をやめ、見守りや保温など、できることを頼むことも考える。',
    ],
    answers: [
      answer('yes', 'いつもどおり', 'details'),
      answer('no', 'していない、いつもと違う', 'cpr-prepare', WITH_ENGINE),
      answer('unknown', '分からない、迷う', 'cpr-prepare', {
        ...WITH_ENGINE,
        cautions: ['迷うときは心停止として、すぐ胸骨圧迫に進む。'],
      }),
    ],
  },
  {
    key: 'details',
    kind: 'QUESTION',
    basis: 'INFERRED',
    text: 'その方の年齢と性別、今の様子を教えてください。',
    advice: ['AMBULANCE'],
    answers: [...TOPIC_ANSWERS, answer('airway', '意識が悪い、いびきや胸がへこむ息', 'airway')],
  },
  {
    key: 'airway',
    kind: 'INSTRUCTION',
    topic: 'OTHER',
    basis: 'SOURCE',
    text: 'おでこを片手で押さえ、反対の手の2本の指であごの先を持ち上げて、頭を反らせてください。',
    answers: [
      answer('done', 'できた', 'watch'),
      answer('must-leave', '一人きりで、そばを離れるしかない', 'recovery-position'),
    ],
  },
  {
    key: 'recovery-position',
    kind: 'INSTRUCTION',
    topic: 'OTHER',
    basis: 'SOURCE',
    text: '体を横向きにします。上になった手の甲を顔の下に入れてあごを前へ出し、上のひざを90度に曲げて支えにしてください。',
    answers: [answer('done', 'できた', 'watch')],
  },
  WATCH,
];
