import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { now } from '../../api/clock.ts';
import { differing } from '../../api/differing.ts';
import type { Problem } from '../../api/http.ts';
import { useStore } from '../../api/store.ts';
import { useAttempt } from '../../api/use-write.ts';
import { Callout, Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Form } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { toast } from '../../ui/toasts.tsx';
import { isoDate } from '../../words/time.ts';
import styles from '../crew.module.css';
import type { QueuedWrite, Write } from '../device/entries.ts';
import { discarded, unsavedOf } from '../device/holdings.ts';
import { outcomeOf, writeSoon } from '../device/outbox.ts';
import { change, holdings } from '../device/storage.ts';
import { useOverdue } from '../device/use-overdue.ts';
import { correctionOf, readDetails, type Details } from '../form/details.ts';
import { Condition, Person } from '../form/essentials.tsx';
import { useGps } from '../form/gps.tsx';
import { Particulars } from '../form/particulars.tsx';
import { OutOfSight } from './out-of-sight.tsx';
import { keepTyped, usePatient, type Case } from './use-patient.ts';
import { detailsOf, type PatientView } from './view.ts';
import { whoIs } from './who.ts';

export function correctionWrite(patient: PatientView, changes: Partial<Details>): Write {
  const before = detailsOf(patient);
  const read = (details: Details): ReturnType<typeof readDetails>['input'] =>
    readDetails(details, isoDate(now())).input;
  const input = correctionOf(read(before), read({ ...before, ...changes }));
  return { mutation: 'patientUpdate', input, changes, label: '登録内容の追加・修正' };
}

/** Takes a refused correction out of the outbox and back into its form. */
export function takeBack({ key, patient, changes }: QueuedWrite): void {
  keepTyped(patient, (before) => ({ changes: { ...changes, ...before.changes } }));
  void change(discarded(key));
}

/** It holds only the fields that were touched, so the others follow what another phone enters. */
function CorrectionForm({ shown }: { shown: Case }): ReactNode {
  const { patient, source, registration } = shown;
  const { changes = {} } = unsavedOf(useStore(holdings), patient.id);
  const [faults, setFaults] = useState<readonly Problem[]>(registration?.problems ?? []);
  const gps = useGps();
  const [, navigate] = useLocation();
  const back = `/patients/${patient.id}`;
  const recorded = detailsOf(patient);
  const details = { ...recorded, ...changes };
  const forget = (): void => keepTyped(patient.id, () => ({ changes: undefined }));

  const saving = useAttempt(async () => {
    // The phone may not know whom the patient was announced to, which is no fault of the crew's.
    const problems = readDetails(details, isoDate(now())).problems.filter(
      ({ field }) => field?.[0] !== 'areaCodes' || patient.areas,
    );
    setFaults(problems);
    if (problems.length > 0) return;
    const key = writeSoon(patient.id, correctionWrite(patient, changes));
    forget();
    const left = await outcomeOf(key);
    if (left?.kind === 'write' && left.problems) {
      takeBack(left);
      return setFaults(left.problems);
    }
    if (left) toast('この端末に記録しました。つながりしだい送ります。', 'warn');
    else toast('保存しました');
    navigate(back, { replace: true });
  });
  function set(touched: Partial<Details>): void {
    keepTyped(patient.id, (before) => {
      const rest = differing<Partial<Details>>(recorded, { ...before.changes, ...touched });
      return { changes: Object.keys(rest).length > 0 ? rest : undefined };
    });
  }
  return (
    <Form
      progress={{ pending: saving.pending, problems: faults }}
      submit="保存する"
      look={{ large: true }}
      onSubmit={() => saving.run()}
      beside={
        <LinkButton href={back} onClick={forget}>
          やめる
        </LinkButton>
      }
    >
      <p className={styles.lead}>{whoIs(patient)}</p>
      {(source === 'outline' || source === 'number') && (
        <Callout tone="warn">
          登録済みの氏名や文章は、つながるまで表示できません。ここで入力した項目だけを置き換えます。
        </Callout>
      )}
      <Condition details={details} set={set} />
      <Person details={details} set={set} />
      <Particulars
        {...{ details, set, gps }}
        problems={faults}
        withoutPosition="位置は未記録です。"
      />
    </Form>
  );
}

export function Correction({ handle }: { handle: string }): ReactNode {
  const { read, shown } = usePatient(handle);
  // A form that opened on the outline would invite typing over texts that are about to appear.
  const isOverdue = useOverdue(!read.data);
  const isReady = shown?.source !== 'outline' || read.error !== undefined || isOverdue;
  const [hasOpened, setOpened] = useState(false);
  if (shown && isReady && !hasOpened) setOpened(true);
  return (
    <Page title="登録内容の追加・修正" narrow className={styles.form}>
      {shown && hasOpened ? (
        <CorrectionForm shown={shown} />
      ) : (
        <Loaded read={read}>{() => <OutOfSight />}</Loaded>
      )}
    </Page>
  );
}
