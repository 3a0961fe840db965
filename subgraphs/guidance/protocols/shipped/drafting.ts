import type * as Schema from '../../schema.generated.ts';

export type DraftStep = Schema.GuidanceStepInput;
type DraftAnswer = Schema.GuidanceChoiceInput;

export function answer(
  key: string,
  label: string,
  next: string,
  more: Partial<DraftAnswer> = {},
): DraftAnswer {
  return { key, label, next, ...more };
}

export const CREW_ARRIVED = answer('crew-arrived', '救急隊が着いた', 'handover');
export const UNRESPONSIVE = answer('unresponsive', '反応がなくなった', 'breathing');

export const ON_ITS_WAY = '救急車はもうそちらへ向かっています。';
export const TELL_IF_UNRESPONSIVE = '呼んでも応えなくなったら、すぐ私に言ってください。';

export const ENDINGS: DraftStep[] = [
  { key: 'handover', kind: 'END', basis: 'INFERRED', text: 'あとは救急隊に代わってください。' },
  {
    key: 'out-of-scope',
    kind: 'END',
    basis: 'INFERRED',
    text: '救急ではないので、口頭指導は行わない。',
  },
];

/** Another protocol's steps, marked so. Dispatch advice is each region's own, and is not borrowed. */
export function borrowed(
  steps: DraftStep[],
  own: Record<string, Partial<DraftStep>> = {},
): DraftStep[] {
  return steps.map((step) => ({ ...step, basis: 'BORROWED', advice: [], ...own[step.key] }));
}
