import type { ReactNode } from 'react';
import { now, useNow } from '../api/clock.ts';
import type { MissionEtaPlace } from '../api/graph.generated.ts';
import { TextField } from '../ui/fields.tsx';
import { WriteButton, WriteForm } from '../ui/writes.tsx';
import { MINUTE, SECOND } from '../words/durations.ts';
import { clockTime, duration } from '../words/time.ts';
import { instantAt } from '../words/typed-time.ts';
import { KeptDialogButton } from './kept-dialog.tsx';
import styles from './mission.module.css';

const MINUTES = [3, 5, 8, 10, 15, 20, 25, 30];

export function Eta({ at }: { at: string }): ReactNode {
  const left = Math.round((Date.parse(at) - useNow(10 * SECOND).getTime()) / MINUTE);
  return (
    <>
      <span className={styles.time}>{clockTime(at)}</span>（
      {left > 0 ? `あと${duration(left)}` : left === 0 ? 'まもなく' : `${duration(-left)}超過`}）
    </>
  );
}

export function ReportEta({
  missionId,
  place,
}: {
  missionId: string;
  place: MissionEtaPlace;
}): ReactNode {
  const writing = { mutation: 'missionEtaReport', done: '到着予定を伝えました' } as const;
  return (
    <KeptDialogButton
      label="到着予定を伝える"
      title={`${place === 'HOSPITAL' ? '搬送先' : '現地'}への到着予定`}
    >
      {(close) => (
        <>
          <div className={styles.minutes}>
            {MINUTES.map((minutes) => (
              <WriteButton
                key={minutes}
                {...writing}
                large
                onDone={close}
                input={() => ({
                  missionId,
                  place,
                  eta: new Date(now().getTime() + minutes * MINUTE).toISOString(),
                })}
              >
                {minutes}分後
              </WriteButton>
            ))}
          </div>
          <WriteForm
            {...writing}
            onDone={close}
            submit="この時刻で伝える"
            input={(values) => ({
              missionId,
              place,
              eta: instantAt(values.given('eta'), now().toISOString()),
            })}
          >
            <TextField type="time" label="時刻で指定" name="eta" required />
          </WriteForm>
        </>
      )}
    </KeptDialogButton>
  );
}
