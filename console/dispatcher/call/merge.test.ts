import { mergeIds, mergeText } from './merge.ts';

test.each([
  ['nobody else typed', '転落', '墜落', '転落', '墜落'],
  ['nobody else typed, and it is cleared', '転落', null, '転落', null],
  ['both typed the same', null, '転落', '転落', '転落'],
  ['both began it', null, '転落', '意識なし', '意識なし ／ 転落'],
  ['both added to it', '転落', '転落 出血', '転落 意識なし', '転落 意識なし ／ 出血'],
  ['it is rewritten over an addition', '転落', '墜落', '転落 意識なし', '転落 意識なし ／ 墜落'],
  ['it is left as it was', '転落', '転落', '墜落', '墜落'],
  ['it is cleared over an addition', '転落', null, '転落 意識なし', '転落 意識なし'],
  ['it is added to after being cleared', '転落', '転落 出血', null, '転落 出血'],
])('no words are lost when %s', (_, from, to, latest, merged) => {
  expect(mergeText({ from, to }, latest)).toBe(merged);
});

test.each([
  ['both add one', [], ['a'], ['b'], ['b', 'a']],
  ['both add the same', [], ['a'], ['a'], ['a']],
  ['one is taken off while another is added', ['a'], [], ['a', 'b'], ['b']],
  ['one is added while another is taken off', ['a'], ['a', 'b'], [], ['b']],
])("a colleague's crews stand when %s", (_, from, to, latest, merged) => {
  expect(mergeIds({ from, to }, latest)).toEqual(merged);
});
