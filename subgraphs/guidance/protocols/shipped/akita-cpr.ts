import { answer, CREW_ARRIVED, ON_ITS_WAY, type DraftStep } from './drafting.ts';

const topic = 'CPR';

/** Compressions alone, from preparing to the crew's arrival. */
export const COMPRESSIONS: DraftStep[] = [
  {
    key: 'cpr-prepare',
    kind: 'INSTRUCTION',
    topic,
    basis: 'INFERRED',
    text: `${ON_ITS_WAY}近くに人がいれば呼んでください。できれば硬い所に寝かせます。心肺蘇生を習ったことはありますか。`,
    points: ['REASSURE', 'FIND_HELPERS'],
    advice: ['AMBULANCE', 'FIRE_ENGINE'],
    cautions: [
      'スピーカー通話を勧める。操作が分からない人には求めず、圧迫を先にする。',
      '感染の防止にも気を配る。',
    ],
    answers: [
      answer('untrained', 'ない、覚えていない', 'cpr-compress'),
      answer('trained', 'ある', 'cpr-started'),
    ],
  },
  {
    key: 'cpr-compress',
    kind: 'INSTRUCTION',
    topic,
    basis: 'INFERRED',
    text: '胸の真ん中を、私が数える速さで押してください。押すたびに、胸が元の高さに戻るまで力を抜きます。',
    points: ['COMPRESSIONS'],
    cautions: [
      '毎分100〜120回になるよう、声に出して数える。浅くならないようにさせる。',
      '通じなければ「心臓マッサージ」、場所は「左右の乳首の中間」「胸骨の下半分」と言い換える。',
      '人工呼吸の方法は電話では教えない。',
    ],
    answers: [answer('started', '押し始めた', 'cpr-continue', { firstAid: ['COMPRESSIONS'] })],
  },
  {
    key: 'cpr-continue',
    kind: 'INSTRUCTION',
    topic,
    basis: 'SOURCE',
    text: '変化がなくても、救急隊が代わるまで押し続けてください。ほかに人がいれば1〜2分ごとに、間を空けずに交代します。AEDが来たら教えてください。',
    points: ['KEEP_GOING', 'FIND_HELPERS'],
    answers: [answer('aed', 'AEDがある、届いた', 'cpr-aed'), CREW_ARRIVED],
  },
  {
    key: 'cpr-aed',
    kind: 'INSTRUCTION',
    topic,
    basis: 'SOURCE',
    text: 'すぐAEDを使います。AEDのすぐそばで音声と表示を確かめ、そのとおりにしてください。分からなければ私に聞いてください。',
    cautions: [
      'パッドやモードに迷っていたら、小学校に入る前の子は未就学児用、小学生からは小学生〜大人用と伝える。',
      'ボタンのないオートショックAEDは自動で電気が流れる。ほかの手順は同じで、ショックのときは体から離れさせる。',
    ],
    answers: [
      answer('used', '使った', 'cpr-continue', { firstAid: ['AED'] }),
      answer('not-used', '使えなかった', 'cpr-continue'),
    ],
  },
];

/** For a caller who has been taught. */
export const TRAINED_CALLER: DraftStep[] = [
  {
    key: 'cpr-started',
    kind: 'QUESTION',
    topic,
    basis: 'INFERRED',
    text: 'もう胸を押していますか。まだなら今すぐ始めてください。',
    points: ['COMPRESSIONS'],
    cautions: ['乳児なら、乳児の心肺蘇生を知っているか聞き、知っていればその方法で頼む。'],
    answers: [
      answer('yes', '押している', 'cpr-breaths', { firstAid: ['COMPRESSIONS'] }),
      answer('no', '始められない', 'cpr-compress'),
    ],
  },
  {
    key: 'cpr-breaths',
    kind: 'INSTRUCTION',
    topic,
    basis: 'SOURCE',
    text: '人工呼吸ができて、するつもりがあれば、30回押すごとに2回入れてください。迷いや不安があれば、押すだけでかまいません。',
    answers: [
      answer('with-breaths', '人工呼吸もしている', 'cpr-continue', {
        firstAid: ['RESCUE_BREATHS'],
      }),
      answer('compressions-only', '圧迫だけ', 'cpr-continue'),
    ],
  },
];
