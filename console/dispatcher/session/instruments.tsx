import type { ReactNode } from 'react';
import { useNow } from '../../api/clock.ts';
import { Badge } from '../../ui/blocks.tsx';
import { SECOND } from '../../words/durations.ts';
import { Beat } from './beat.tsx';
import styles from './instruments.module.css';
import type { Position } from './position.ts';

// Seconds from the call, after the Resuscitation Academy and the American Heart Association.
const GOALS = { recognition: 120, compression: 180 };

const digits = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

function Goal({
  label,
  goal,
  reached,
  running,
}: {
  label: string;
  goal: number;
  reached: number | null;
  running: number | null;
}): ReactNode {
  let state = <span className="muted">—</span>;
  if (reached !== null)
    state = (
      <Badge tone={reached <= goal ? 'good' : 'warn'}>
        {digits(reached)} {reached <= goal ? '達成' : '超過'}
      </Badge>
    );
  else if (running !== null)
    state =
      running <= goal ? (
        <Badge tone="info">あと {digits(goal - running)}</Badge>
      ) : (
        <Badge tone="bad">目標を超過</Badge>
      );
  return (
    <li>
      <strong>{label}</strong>
      <span className="muted small">目標 {digits(goal)}</span>
      <span>{state}</span>
    </li>
  );
}

/** The clock from the call, the goals for a cardiac arrest, and the beat. It stops at `endedAt`. */
export function Instruments({
  calledAt,
  endedAt,
  position,
  isAloud,
}: {
  calledAt: string;
  endedAt?: string | null;
  position?: Position;
  isAloud: boolean;
}): ReactNode {
  const time = useNow(SECOND / 4);
  const since = (at: string | Date): number =>
    Math.max(0, Math.floor((new Date(at).getTime() - Date.parse(calledAt)) / SECOND));
  const elapsed = since(endedAt ?? time);
  const { recognisedAt, firstCompressionAt, step, isOpen } = position ?? {};
  // Once the call has turned out to be a burn or a wound, these goals do not apply.
  const running = isOpen && (!step?.topic || step.topic === 'CPR') ? elapsed : null;
  return (
    <div className={styles.instruments}>
      <p role="timer">
        <span className="small">{endedAt ? '覚知から終了まで' : '覚知から'}</span>
        <strong className={styles.clock}>{digits(elapsed)}</strong>
      </p>
      <ul className={styles.goals} aria-label="心停止のときの目標時間">
        <Goal
          label="心停止の認識"
          goal={GOALS.recognition}
          reached={recognisedAt ? since(recognisedAt) : null}
          running={running}
        />
        <Goal
          label="胸骨圧迫の開始"
          goal={GOALS.compression}
          reached={firstCompressionAt ? since(firstCompressionAt) : null}
          running={running}
        />
      </ul>
      <Beat isDue={Boolean(isOpen) && step?.topic === 'CPR'} isAloud={isAloud} />
    </div>
  );
}
