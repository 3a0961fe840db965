import { listedWordsOf } from './complaint-words.ts';

test.each([
  ['胸痛', '胸痛'],
  ['右下腹部の痛み、嘔吐あり、発熱なし', '右下腹部の痛み、嘔吐あり、発熱なし'],
  ['胸痛は認めず、呼吸苦（＋）', '胸痛は認めず、呼吸苦(+)'],
  ['架空太郎 1950年3月26日生 胸痛', '…胸痛'],
  ['ｶｸｳさん転倒、左大腿部痛。妻の花子が通報', '…転倒、左大腿部痛…'],
  ['3月26日生 S25 ＣＰＡ 03/26/1950', '…CPA…'],
  ['架空 太郎', null],
])('of %s a message gets %s', (complaint, words) => {
  expect(listedWordsOf(complaint)).toBe(words);
});
