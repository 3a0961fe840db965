import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Problem } from '../api/http.ts';
import { Store, useStore } from '../api/store.ts';
import { SECOND } from '../words/durations.ts';
import { Callout, type Tone } from './blocks.tsx';
import { openDialogs } from './dialog.tsx';

const toasts = new Store<readonly { text: string; tone: Tone }[]>([]);

/** Says something for a few seconds, above whatever is open. Only a failure outlasts the next toast. */
export function toast(text: string, tone: Tone = 'good'): void {
  const shown = { text, tone };
  toasts.set([
    ...toasts.get().filter((other) => other.tone === 'bad' && other.text !== text),
    shown,
  ]);
  const remove = (): void => toasts.set(toasts.get().filter((other) => other !== shown));
  setTimeout(remove, (tone === 'bad' ? 12 : 4) * SECOND);
}

export function toastProblems(problems: readonly Problem[]): void {
  for (const { message } of problems) toast(message, 'bad');
}

export function Toasts(): ReactNode {
  const shown = useStore(toasts);
  // A modal covers all that is outside it, and Safari has no popover before version 17.
  const host = useStore(openDialogs).at(-1) ?? document.body;
  return createPortal(
    <div className="toasts no-print">
      {shown.map(({ text, tone }) => (
        <Callout key={text} tone={tone}>
          {text}
        </Callout>
      ))}
    </div>,
    host,
  );
}
