import type { FirstAid } from '../../schema.generated.ts';
import {
  answer,
  CREW_ARRIVED,
  ON_ITS_WAY,
  TELL_IF_UNRESPONSIVE,
  type DraftStep,
} from './drafting.ts';

const topic = 'CHOKING';

/** How an attempt can end. Whichever it is, the crew must hear that the attempt was made. */
export function afterTrying(aid: FirstAid, whenCleared: string): NonNullable<DraftStep['answers']> {
  const done = { firstAid: [aid] };
  return [
    answer('cleared', '行って、取れた', whenCleared, done),
    answer('unresponsive', '行ったが、反応がなくなった', 'cpr-prepare', done),
    { ...CREW_ARRIVED, label: '行っているうちに救急隊が着いた', ...done },
  ];
}

export const CHOKING: DraftStep[] = [
  {
    key: 'choking-response',
    kind: 'QUESTION',
    topic,
    basis: 'INFERRED',
    text: `${ON_ITS_WAY}呼ぶと応えますか。咳や声は出ますか。`,
    points: ['REASSURE'],
    advice: ['AMBULANCE', 'FIRE_ENGINE'],
    answers: [
      answer('coughing', '応える。咳ができる', 'choking-cough'),
      answer('silent', '応えるが、咳も声も出ない', 'choking-back-blows'),
      answer('unresponsive', '応えない', 'cpr-prepare'),
    ],
  },
  {
    key: 'choking-cough',
    kind: 'INSTRUCTION',
    topic,
    basis: 'INFERRED',
    text: 'そのまま咳を続けてもらい、目を離さないでください。咳や声が出なくなったら、すぐ私に言ってください。',
    points: ['KEEP_COUGHING', 'REPORT_SILENCE'],
    answers: [
      answer('cleared', '取れた', 'watch'),
      answer('silent', '咳も声も出なくなった', 'choking-back-blows'),
      answer('unresponsive', '反応がなくなった', 'cpr-prepare'),
      CREW_ARRIVED,
    ],
  },
  {
    key: 'choking-back-blows',
    kind: 'INSTRUCTION',
    topic,
    basis: 'INFERRED',
    text: `背中の、左右の肩甲骨の間を、手のひらで強くたたいてください。取れるまで繰り返します。${TELL_IF_UNRESPONSIVE}`,
    points: ['BACK_BLOWS', 'REPORT_UNRESPONSIVE'],
    cautions: ['電話で教えるのは背部叩打法だけにする。'],
    answers: [
      ...afterTrying('BACK_BLOWS', 'watch'),
      answer('not-cleared', '行ったが、取れない', 'choking-thrusts-check', {
        firstAid: ['BACK_BLOWS'],
      }),
    ],
  },
  {
    key: 'choking-thrusts-check',
    kind: 'QUESTION',
    topic,
    basis: 'INFERRED',
    text: '腹部突き上げ法を知っていますか。その方は、妊娠中、1歳未満、ひどい肥満のどれかに当たりますか。',
    cautions: ['妊婦、乳児、高度の肥満の人には腹部突き上げ法をさせない。'],
    answers: [
      answer('able', '知っていて、どれにも当たらない', 'choking-thrusts'),
      answer('not-known', '知らない', 'choking-back-blows'),
      answer('must-not', 'どれかに当たる', 'choking-back-blows'),
      answer('unresponsive', '反応がなくなった', 'cpr-prepare'),
    ],
  },
  {
    key: 'choking-thrusts',
    kind: 'INSTRUCTION',
    topic,
    basis: 'SOURCE',
    text: `腹部突き上げ法を、取れるまで続けてください。${TELL_IF_UNRESPONSIVE}`,
    points: ['REPORT_UNRESPONSIVE'],
    answers: [
      answer('started', '始めた', 'choking-thrusts-continue', { firstAid: ['ABDOMINAL_THRUSTS'] }),
      answer('not-done', 'できない', 'choking-back-blows'),
      answer('unresponsive', '行う前に反応がなくなった', 'cpr-prepare'),
    ],
  },
  {
    key: 'choking-thrusts-continue',
    kind: 'QUESTION',
    topic,
    basis: 'INFERRED',
    text: '続けてください。詰まった物は出ましたか。',
    answers: afterTrying('ABDOMINAL_THRUSTS', 'watch'),
  },
];
