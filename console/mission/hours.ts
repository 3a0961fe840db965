import type { Tone } from '../ui/blocks.tsx';
import { MINUTE } from '../words/durations.ts';

const SOON = 30;

/** Whether requests are taken now. The whole of the cut-off's minute counts, as it does in the hub. */
export function standingOf(
  window: { opensAt: string; lastRequestAt: string },
  now: Date,
): [string, Tone] {
  if (now < new Date(window.opensAt)) return ['受付開始前', 'warn'];
  const left = Math.ceil((Date.parse(window.lastRequestAt) - now.getTime()) / MINUTE);
  if (left < 0) return ['受付終了', 'bad'];
  return left <= SOON ? [`受付中 あと${left}分`, 'warn'] : ['受付中', 'good'];
}
