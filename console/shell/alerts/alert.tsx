import { useEffectEvent, useId, useLayoutEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useAttempt } from '../../api/use-write.ts';
import { Callout, type Tone } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { toastProblems } from '../../ui/toasts.tsx';
import { raise, type Urgency } from './raised.ts';

const TONES: Record<Urgency, Tone> = {
  critical: 'bad',
  high: 'bad',
  normal: 'warn',
  minor: 'info',
};

/** Appears in the frame's alert area for as long as it is rendered, wherever that is. */
export function Alert({
  urgency,
  at,
  tone = TONES[urgency],
  action,
  onDismiss,
  children,
}: {
  urgency: Urgency;
  /** When it happened. A standing condition has no time. */
  at?: string | Date | null;
  tone?: Tone;
  action?: ReactNode;
  /** Adds 確認しました. The button that clears the minor alerts calls it too. */
  onDismiss?: () => unknown;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  const [element] = useState(() => document.createElement('div'));
  const dismissal = useAttempt(async () => void (await onDismiss?.()), toastProblems);
  const dismiss = useEffectEvent(() => onDismiss?.());
  const time = at ? +new Date(at) : undefined;
  const isDismissible = onDismiss !== undefined;
  useLayoutEffect(
    () =>
      raise({
        id,
        urgency,
        at: time,
        element,
        dismiss: isDismissible ? () => dismiss() : undefined,
      }),
    [id, urgency, time, element, isDismissible],
  );
  const buttons = (
    <>
      {action}
      {isDismissible && (
        <Button pending={dismissal.pending} onClick={() => void dismissal.run()}>
          確認しました
        </Button>
      )}
    </>
  );
  // A portal keeps the context of the place that renders it, and its state when the order changes.
  return createPortal(
    <Callout tone={tone} action={buttons}>
      {children}
    </Callout>,
    element,
  );
}
