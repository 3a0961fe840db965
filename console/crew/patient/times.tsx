import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import { useStore } from '../../api/store.ts';
import { Button, classes } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { TIMES } from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import { stalled, writeSoon } from '../device/outbox.ts';
import { holdings } from '../device/storage.ts';
import { correctedMoment, MOMENTS, type Moment, type Moments } from './moments.ts';

/** A button for each time: the first tap records it, and a later one corrects it. */
export function Times({
  names = MOMENTS,
  times,
  unsent = {},
  asks = false,
  onSet,
}: {
  names?: readonly Moment[];
  times: Moments;
  unsent?: Moments;
  /** The recorded times are not known, so one tap might overwrite one. */
  asks?: boolean;
  onSet: (name: Moment, time: string | null) => void;
}): ReactNode {
  const [open, setOpen] = useState<{ name: Moment; time: string }>();
  function tap(name: Moment): void {
    const time = times[name] ?? now().toISOString();
    const later = MOMENTS.slice(MOMENTS.indexOf(name) + 1);
    // A step that was skipped cannot be happening now.
    if (times[name] || asks || later.some((each) => times[each])) setOpen({ name, time });
    else onSet(name, time);
  }
  function finish(name: Moment, time: string | null): void {
    onSet(name, time);
    setOpen(undefined);
  }
  return (
    <div className={styles.times} role="group" aria-label="時刻">
      {names.map((name) => (
        <Button
          key={name}
          className={classes(times[name] && styles.recorded)}
          onClick={() => tap(name)}
        >
          {TIMES[name]} <span>{times[name] ? clockTime(times[name]) : '--:--'}</span>
          {name in unsent && <small>未送信</small>}
        </Button>
      ))}
      {open && (
        <Dialog title={`${TIMES[open.name]}の時刻`} onClose={() => setOpen(undefined)}>
          <Form
            progress={{ pending: false, problems: [] }}
            submit="この時刻にする"
            onSubmit={(values) =>
              finish(open.name, correctedMoment(times, open.name, values.given('time'), open.time))
            }
            beside={
              times[open.name] && (
                <Button kind="wary" onClick={() => finish(open.name, null)}>
                  時刻を消す
                </Button>
              )
            }
          >
            <TextField
              label="時刻"
              name="time"
              type="time"
              required
              defaultValue={clockTime(open.time)}
            />
          </Form>
        </Dialog>
      )}
    </div>
  );
}

/** A patient's times, with those that are still in the outbox. */
export function PatientTimes({
  patient,
  recorded,
  asks,
}: {
  patient: string;
  recorded?: Moments;
  asks?: boolean;
}): ReactNode {
  const own = useStore(holdings).outbox.filter((entry) => entry.patient === patient);
  const tried = useStore(stalled);
  const waiting: Moments = {};
  for (const entry of own)
    if (entry.kind === 'write' && entry.mutation === 'patientTimesRecord' && !entry.problems)
      Object.assign(waiting, entry.input);
  const record = (name: Moment, time: string | null): void =>
    writeSoon(patient, {
      mutation: 'patientTimesRecord',
      input: { [name]: time },
      label: `${TIMES[name]} ${time ? clockTime(time) : 'の取り消し'}`,
    });
  return (
    <div className="field">
      <Times
        times={{ ...recorded, ...waiting }}
        unsent={own.some(({ key }) => tried.includes(key)) ? waiting : {}}
        asks={asks}
        onSet={record}
      />
      <p className="small muted">押すと記録、もう一度で修正。引継で活動終了。</p>
    </div>
  );
}
