import {
  answer,
  CREW_ARRIVED,
  ON_ITS_WAY,
  TELL_IF_UNRESPONSIVE,
  UNRESPONSIVE,
  type DraftStep,
} from './drafting.ts';

const AVOID_BLOOD =
  'ビニール袋などを手にかぶせ、血に触れたり、目や口や傷に入ったりしないようにしてください。';
const PRESSED = { firstAid: ['DIRECT_PRESSURE'] } as const;
const NOT_WELL = answer('unresponsive', '反応や息がおかしい', 'breathing');

export const BLEEDING: DraftStep[] = [
  {
    key: 'bleeding-check',
    kind: 'QUESTION',
    topic: 'BLEEDING',
    basis: 'INFERRED',
    text: `${ON_ITS_WAY}受け答えと息はふつうですか。どこを何でけがしましたか。刺さっている物は抜かず、動かさないでください。血は今も出ていますか。`,
    points: ['REASSURE', 'LEAVE_OBJECT'],
    cautions: ['口の中の出血は、飲まずに吐き出させる。意識がなければ体を横に向けさせる。'],
    answers: [
      answer('bleeding', '出続けている', 'bleeding-press'),
      answer('stopped', '止まっている', 'bleeding-stopped'),
      NOT_WELL,
    ],
  },
  {
    key: 'bleeding-press',
    kind: 'INSTRUCTION',
    topic: 'BLEEDING',
    basis: 'INFERRED',
    text: `${AVOID_BLOOD}血の出ている所をガーゼなどで押さえてください。${TELL_IF_UNRESPONSIVE}`,
    points: ['AVOID_BLOOD', 'DIRECT_PRESSURE', 'REPORT_UNRESPONSIVE'],
    answers: [answer('pressing', '押さえている', 'bleeding-hold', PRESSED), UNRESPONSIVE],
  },
  {
    key: 'bleeding-hold',
    kind: 'INSTRUCTION',
    topic: 'BLEEDING',
    basis: 'SOURCE',
    text: '片手で止まらなければ、両手で体重をのせてください。止まったように見えても、ガーゼをめくって確かめないでください。',
    answers: [answer('stopped', '止まった', 'bleeding-stopped'), UNRESPONSIVE, CREW_ARRIVED],
  },
  {
    key: 'bleeding-stopped',
    kind: 'QUESTION',
    topic: 'BLEEDING',
    basis: 'SOURCE',
    text: '顔や唇や耳の色はどうですか。冷や汗はありますか。血はどのくらい出ましたか。',
    cautions: ['体を動かすと、また出血することがある。'],
    answers: [answer('bleeding', 'また出てきた', 'bleeding-press'), UNRESPONSIVE, CREW_ARRIVED],
  },
];

export const BURN: DraftStep[] = [
  {
    key: 'burn-extent',
    kind: 'QUESTION',
    topic: 'BURN',
    basis: 'INFERRED',
    text: 'やけどはどこで、どのくらいの広さですか。煙を吸った、顔にすすがある、のどが痛い、声がかれる、ということはありますか。',
    cautions: [
      '背中、胸、顔、両足のどれかの全体に及べば、広範囲とする。',
      '煙、すす、のどの痛み、声がれは気道熱傷を疑い、到着まで息を見続けてもらう。',
      '薬品によるやけどでは、手当をする人が被害を受けないようにする。',
    ],
    answers: [
      answer('local', '手足、または一部分', 'burn-cool'),
      answer('wide', '胴体、または広範囲', 'burn-wide'),
      UNRESPONSIVE,
    ],
  },
  {
    key: 'burn-cool',
    kind: 'INSTRUCTION',
    topic: 'BURN',
    basis: 'SOURCE',
    text: 'やけどの所を冷やしてください。痛みが和らぎます。服は無理に脱がさず、水ぶくれはつぶさず、受診まで薬は塗らないでください。',
    cautions: ['子どもは冷やすと体温が下がりやすい。'],
    answers: [answer('cooling', '冷やしている', 'watch', { firstAid: ['COOLING'] }), UNRESPONSIVE],
  },
  {
    key: 'burn-wide',
    kind: 'INSTRUCTION',
    topic: 'BURN',
    basis: 'SOURCE',
    text: '体温が下がってしまうので、どんどん冷やすことはしないでください。',
    answers: [answer('done', '伝えた', 'watch'), UNRESPONSIVE],
  },
];

export const AMPUTATION: DraftStep[] = [
  {
    key: 'amputation-check',
    kind: 'QUESTION',
    topic: 'AMPUTATION',
    basis: 'INFERRED',
    text: `${ON_ITS_WAY}受け答えと息はふつうですか。いつ、何でけがをしましたか。指は離れてしまっていますか。`,
    points: ['REASSURE'],
    cautions: ['同じ物で別の人がけがをしないようにする。', '指がつながるかどうかは話さない。'],
    answers: [
      answer('attached', 'つながっている', 'amputation-attached'),
      answer('severed', '離れている', 'amputation-press'),
      NOT_WELL,
    ],
  },
  {
    key: 'amputation-attached',
    kind: 'INSTRUCTION',
    topic: 'AMPUTATION',
    basis: 'SOURCE',
    text: `${AVOID_BLOOD}指がちぎれないよう気をつけて、傷をガーゼなどで押さえてください。`,
    points: ['AVOID_BLOOD', 'DIRECT_PRESSURE'],
    answers: [answer('pressing', '押さえている', 'watch', PRESSED), UNRESPONSIVE],
  },
  {
    key: 'amputation-press',
    kind: 'INSTRUCTION',
    topic: 'AMPUTATION',
    basis: 'SOURCE',
    text: `${AVOID_BLOOD}血が出ていれば、何より先に傷をガーゼなどで押さえてください。`,
    points: ['AVOID_BLOOD', 'DIRECT_PRESSURE'],
    answers: [
      answer('pressing', '押さえている', 'amputation-find', PRESSED),
      answer('not-bleeding', '血は止まっている', 'amputation-find'),
      UNRESPONSIVE,
    ],
  },
  {
    key: 'amputation-find',
    kind: 'QUESTION',
    topic: 'AMPUTATION',
    basis: 'INFERRED',
    text: '離れた指は病院へ持って行くので、できるだけ探してください。ほかに人がいれば、押さえる人と探す人に分かれます。見つかりましたか。',
    answers: [
      answer('found', '見つかった', 'amputation-keep'),
      answer('missing', '見つからない', 'watch'),
      UNRESPONSIVE,
    ],
  },
  {
    key: 'amputation-keep',
    kind: 'INSTRUCTION',
    topic: 'AMPUTATION',
    basis: 'SOURCE',
    text: 'ひどい汚れは水道水で流します。きれいなガーゼでふんわり包んでビニール袋に入れ、口を閉じて、袋ごと氷水につけてください。氷水がなければ、包むだけにします。',
    cautions: [
      '指そのものを水につけたり、ドライアイスに当てたりさせない。',
      '腕や太ももの切断でも同じようにする。',
      '再接着のできる病院へ早く運べるよう、受入れの事前交渉やドクターヘリを検討する。',
    ],
    advice: ['DOCTOR_HELI'],
    answers: [answer('done', 'できた', 'watch'), UNRESPONSIVE],
  },
];
