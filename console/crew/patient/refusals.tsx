// What the hub refused of a patient's entries, each with the way to put it right.
import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import { useStore } from '../../api/store.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { entryOf } from '../../vitals/entry.ts';
import { VitalsForm } from '../../vitals/form.tsx';
import { clockTime } from '../../words/time.ts';
import { instantAt } from '../../words/typed-time.ts';
import { Preview } from '../camera/camera.tsx';
import styles from '../crew.module.css';
import * as entries from '../device/entries.ts';
import { discarded, idOf, retried } from '../device/holdings.ts';
import { rewrite, writeSoon } from '../device/outbox.ts';
import { change, holdings } from '../device/storage.ts';
import { Discard, labelOf } from '../device/unsent.tsx';
import type { Scenes } from '../form/scenes.ts';
import { Question } from '../question.tsx';
import { CallForm, type CallFacts } from './call-log.tsx';
import { takeBack } from './correction.tsx';
import { MOMENT_NAMES, type Moment, type Moments } from './moments.ts';
import { MoveButton, moveWrite } from './move.tsx';
import { timesWrite } from './times.tsx';
import type { Case } from './use-patient.ts';
import { destinationName, type PatientView } from './view.ts';
import { VitalsCorrection, vitalsWrite } from './vitals.tsx';

const MEND = { label: '直す', kind: 'primary' } as const;

function MendTimes({ entry, times }: { entry: entries.Entry; times: Moments }): ReactNode {
  const given = Object.entries(times).flatMap(([name, time]) => (time ? [{ name, time }] : []));
  if (given.length === 0) return null;
  return (
    <Question
      label={MEND.label}
      opener={{ kind: MEND.kind }}
      title="時刻を直す"
      submit="この時刻にする"
      onYes={(values) => {
        const mended = given.map(({ name, time }) => {
          const near = Date.parse(time) > +now() ? now().toISOString() : time;
          return [name, instantAt(values.given(name), near)] as const;
        });
        rewrite(entry, timesWrite({ ...times, ...Object.fromEntries(mended) }));
      }}
    >
      {given.map(({ name, time }) => (
        <TextField
          key={name}
          label={MOMENT_NAMES[name as Moment]}
          name={name}
          type="time"
          required
          defaultValue={clockTime(time)}
        />
      ))}
    </Question>
  );
}

/** Usually a hospital has confirmed or withdrawn meanwhile, so the same choice is now another step. */
function MendDestination({
  entry,
  hospital,
  recorded,
}: {
  entry: entries.Entry;
  hospital: entries.Place;
  recorded: PatientView;
}): ReactNode {
  const former = destinationName(recorded);
  return (
    <Question
      label={MEND.label}
      opener={{ kind: MEND.kind }}
      title="搬送先を記録し直しますか"
      submit="この病院にする"
      look={{ kind: 'strong' }}
      onYes={() => rewrite(entry, entries.destinationWrite(hospital, entry.at, Boolean(former)))}
    >
      <p className={styles.lead}>{hospital.name}</p>
      {former && <p>いまの搬送先は{former}です。そこへの搬送は取り消します。</p>}
    </Question>
  );
}

function MendWrite({
  entry,
  shown,
  scenes,
}: {
  entry: entries.QueuedWrite;
  shown: Case;
  scenes: Scenes;
}): ReactNode {
  const { patient } = shown;
  const held = useStore(holdings);
  const partIn = <Part extends { id: string }>(parts: Part[]): Part | undefined =>
    parts.find(({ id }) => idOf(held, id) === idOf(held, entries.targetOf(entry) ?? ''));
  switch (entry.mutation) {
    case 'vitalsRecord':
    case 'vitalsCorrect': {
      const { vitals } = entry.input;
      // If the set that it corrected is gone, it goes as a new one.
      const vitalsId = partIn(patient.vitals)?.id;
      return (
        <DialogButton {...MEND} title="バイタルを直す">
          {() => (
            <VitalsForm
              from={{ entry: entryOf(vitals), measuredAt: vitals.measuredAt ?? entry.at }}
              onSave={(mended) => rewrite(entry, vitalsWrite(mended, vitalsId))}
            />
          )}
        </DialogButton>
      );
    }
    case 'enquiryLog':
    case 'enquiryUpdate': {
      const { kind, key, at, patient: id, problems, ...write } = entry;
      const blank = { startedAt: at, endedAt: null, result: null, reason: null };
      const call = { ...blank, ...partIn(patient.enquiries), ...write.input } as CallFacts;
      const save = (changes: object): void =>
        rewrite(entry, { ...write, input: { ...write.input, ...changes } } as entries.Write);
      return (
        <DialogButton {...MEND} title="電話の記録を直す">
          {() => <CallForm of={call} onSave={save} />}
        </DialogButton>
      );
    }
    case 'patientTimesRecord':
      return <MendTimes entry={entry} times={entry.input} />;
    case 'patientUpdate':
      return (
        <LinkButton
          kind={MEND.kind}
          href={`/patients/${patient.id}/edit`}
          onClick={() => takeBack(entry)}
        >
          {MEND.label}
        </LinkButton>
      );
    case 'patientMove':
      return <MoveButton {...{ shown, scenes }} onDone={() => void change(discarded(entry.key))} />;
    case 'patientDestinationRecord':
    case 'patientRedirect': {
      const { hospital } = entry;
      return hospital && <MendDestination {...{ entry, hospital }} recorded={patient} />;
    }
    case 'enquiryDelete':
    case 'vitalsRetract':
    case 'patientCancel':
    case 'patientReopen':
      return null;
  }
}

/** Whatever is changed on the patient's screen goes into the registration, which is then sent again. */
function MendRegistration({ shown, scenes }: { shown: Case; scenes: Scenes }): ReactNode {
  const { patient, registration } = shown;
  const [isOpen, setOpen] = useState(false);
  const field = registration?.problems?.[0]?.field?.[0];
  const first = patient.vitals.find(({ id }) => id === entries.firstVitalsOf(patient.id));
  // The incident may have been the right one, and then its address, age and sex are still true.
  if (field === 'incidentId')
    return (
      <>
        <Button kind={MEND.kind} onClick={() => writeSoon(patient.id, moveWrite())}>
          この内容のまま、新しい事案として送る
        </Button>
        <MoveButton shown={shown} scenes={scenes} />
      </>
    );
  if (field === 'course') return <p>下の時刻か搬送先を直すと、送り直します。</p>;
  if (field !== 'vitals' || !first)
    return (
      <LinkButton kind={MEND.kind} href={`/patients/${patient.id}/edit`}>
        {MEND.label}
      </LinkButton>
    );
  return (
    <>
      <Button kind={MEND.kind} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {MEND.label}
      </Button>
      {isOpen && <VitalsCorrection patient={patient} of={first} onClose={() => setOpen(false)} />}
    </>
  );
}

function reasonOf({ problems }: entries.Entry): string | undefined {
  const { code, field, message } = problems?.[0] ?? {};
  return code === 'NOT_FOUND' && field?.[0] === 'incidentId'
    ? '事案が終了したか、この隊が担当から外れています。指令室がこの隊を事案に戻すと、「もう一度送る」で送れます。'
    : message;
}

/** Without `shown` the hub hides the patient, and an entry can only be read, sent again or given up. */
export function Refusals({
  id,
  shown,
  scenes,
}: {
  id: string;
  shown?: Case;
  scenes: Scenes;
}): ReactNode {
  const refused = useStore(holdings).outbox.filter(
    ({ patient, problems }) => patient === id && problems,
  );
  return refused.map((entry) => (
    <Callout key={entry.key} tone="bad">
      <div className="stack">
        <p>
          <strong>{labelOf(entry)}は受け付けられませんでした。</strong>
          {reasonOf(entry)}
        </p>
        {entry.kind === 'write' && entries.isPlacing(entry) && (
          <p>これを直すか消すまで、あとの時刻と搬送先は送りません。</p>
        )}
        {entry.kind === 'shot' && <Preview shot={entry.shot} />}
        <div className="row">
          {shown && entry.kind === 'write' && <MendWrite {...{ entry, shown, scenes }} />}
          {shown && entry.kind === 'registration' && <MendRegistration {...{ shown, scenes }} />}
          <Button onClick={() => void change(retried(entry.key))}>もう一度送る</Button>
          <Discard entry={entry} label="送らずに消す" />
        </div>
      </div>
    </Callout>
  ));
}
