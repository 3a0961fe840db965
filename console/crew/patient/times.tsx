import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import { Button, classes } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Form, type Values } from '../../ui/form.tsx';
import { clockTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import { writesOf, type Write } from '../device/entries.ts';
import { writeSoon } from '../device/outbox.ts';
import {
  correctedMoment,
  faultOf,
  laterThan,
  MOMENT_NAMES,
  MOMENTS,
  type Moment,
  type Moments,
} from './moments.ts';
import type { Case } from './use-patient.ts';
import { whoIs } from './who.ts';

type OnSet = (name: Moment, time: string | null) => void;

export const timesWrite = (times: Moments): Write => ({
  mutation: 'patientTimesRecord',
  input: times,
  label: Object.entries(times)
    .map(
      ([name, time]) =>
        `${MOMENT_NAMES[name as Moment]}${time ? ` ${clockTime(time)}` : 'の取り消し'}`,
    )
    .join('、'),
});

export function recordTime(patient: string, name: Moment, time: string | null): void {
  writeSoon(patient, timesWrite({ [name]: time }));
}

export function TimeDialog({
  name,
  near,
  times,
  onSet,
  onClose,
}: {
  name: Moment;
  near: string;
  times: Moments;
  onSet: OnSet;
  onClose: () => void;
}): ReactNode {
  const [fault, setFault] = useState<string>();
  function finish(time: string | null): void {
    onSet(name, time);
    onClose();
  }
  function save(values: Values): void {
    const time = correctedMoment(times, name, values.given('time'), near);
    const found = faultOf(times, name, time, now());
    if (found) setFault(found);
    else finish(time);
  }
  return (
    <Dialog title={`${MOMENT_NAMES[name]}の時刻`} onClose={onClose}>
      <Form
        progress={{ pending: false, problems: fault ? [{ code: 'INVALID', message: fault }] : [] }}
        submit="この時刻にする"
        onSubmit={save}
        beside={
          times[name] &&
          name !== 'destinationDecidedAt' && (
            <Button kind="wary" onClick={() => finish(null)}>
              時刻を消す
            </Button>
          )
        }
      >
        <TextField label="時刻" name="time" type="time" required defaultValue={clockTime(near)} />
      </Form>
    </Dialog>
  );
}

/** A button for each time: the first tap records it, and a later one corrects it. */
export function Times({
  names = MOMENTS,
  times,
  unsent = [],
  asks = false,
  onSet,
}: {
  names?: readonly Moment[];
  times: Moments;
  unsent?: readonly string[];
  /** The recorded times are not known, so one tap might overwrite one. */
  asks?: boolean;
  onSet: OnSet;
}): ReactNode {
  const [open, setOpen] = useState<{ name: Moment; near: string }>();
  function tap(name: Moment): void {
    const near = times[name] ?? now().toISOString();
    // A step that was skipped cannot be happening now.
    const isPast = [name, ...laterThan(name)].some((each) => times[each]);
    if (isPast || asks || faultOf(times, name, near, now())) setOpen({ name, near });
    else onSet(name, near);
  }
  return (
    <div className={styles.times} role="group" aria-label="時刻">
      {names.map((name) => (
        <Button
          key={name}
          className={classes(times[name] && styles.recorded)}
          onClick={() => tap(name)}
        >
          {MOMENT_NAMES[name]} <span>{times[name] ? clockTime(times[name]) : '--:--'}</span>
          {unsent.includes(name) && <small>未送信</small>}
        </Button>
      ))}
      {open && <TimeDialog {...{ ...open, times, onSet }} onClose={() => setOpen(undefined)} />}
    </div>
  );
}

export function PatientTimes({ shown }: { shown: Case }): ReactNode {
  const { patient, source, entries, isStuck } = shown;
  const [handover, setHandover] = useState<string>();
  const unsent = writesOf(entries, patient.id).flatMap(({ mutation, input }) =>
    mutation === 'patientTimesRecord' ? Object.keys(input) : [],
  );
  const isSought = patient.status === 'COORDINATING' && !patient.closedAt;
  function set(name: Moment, time: string | null): void {
    if (name === 'handedOverAt' && time && isSought) setHandover(time);
    else recordTime(patient.id, name, time);
  }
  const close = (): void => setHandover(undefined);
  return (
    <div className="field">
      <Times
        times={patient.timeline}
        unsent={isStuck ? unsent : []}
        asks={source === 'number'}
        onSet={set}
      />
      <p className="small muted">押すと記録、もう一度で修正。引継で活動終了。</p>
      {handover && (
        <Dialog title="搬送先がないまま引継にしますか" onClose={close}>
          <p className={styles.lead}>{whoIs(patient)}</p>
          <p>
            搬送先が記録されていません。引継にすると活動が終わり、この傷病者はすべての病院の画面から消えます。
          </p>
          <Button kind="primary" large onClick={close}>
            やめる（搬送先を先に記録する）
          </Button>
          <Button
            kind="wary"
            onClick={() => {
              recordTime(patient.id, 'handedOverAt', handover);
              close();
            }}
          >
            搬送先なしで引継にする
          </Button>
        </Dialog>
      )}
    </div>
  );
}
