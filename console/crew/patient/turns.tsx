// What undoes or changes a transport. Each says what it will erase.
import type { ReactNode } from 'react';
import type { CancelReason } from '../../api/graph.generated.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Choice } from '../../ui/fields.tsx';
import { CANCEL_REASONS } from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';
import type { Write } from '../device/entries.ts';
import { writeSoon } from '../device/outbox.ts';
import { listed } from '../form/particulars.tsx';
import { Question } from '../question.tsx';
import { StillRunning } from '../still-running.tsx';
import { OtherHospital } from './destination.tsx';
import type { Case } from './use-patient.ts';
import { destinationName, type PatientView } from './view.ts';
import { whoIs } from './who.ts';

function turn(patient: PatientView, write: Write): void {
  writeSoon(patient.id, write);
  scrollTo(0, 0);
}

function outcomeOf(patient: PatientView): string | false {
  const former = destinationName(patient);
  const hasArrived = Boolean(patient.closedAt ?? patient.timeline.arrivedAt);
  return former !== null && hasArrived && `${former}が入力した傷病名と転帰`;
}

/** What the hub clears when the search for a hospital begins again. */
function erasedBySearch(patient: PatientView): string {
  const { arrivedAt, handedOverAt } = patient.timeline;
  return listed(
    arrivedAt && `病着 ${clockTime(arrivedAt)}`,
    handedOverAt && `引継 ${clockTime(handedOverAt)}`,
    outcomeOf(patient),
  );
}

function Erases({ what }: { what: string | false }): ReactNode {
  return what && <Callout tone="warn">次の記録が消えます: {what}</Callout>;
}

export function Reopen({ patient }: { patient: PatientView }): ReactNode {
  const label = '再開して、もう一度照会する';
  const erased = erasedBySearch(patient);
  const reopen = (): void => turn(patient, { mutation: 'patientReopen', input: {}, label: '再開' });
  if (!erased) return <Button onClick={reopen}>{label}</Button>;
  return (
    <Question label={label} title="再開しますか" submit="再開する" onYes={reopen}>
      <Erases what={erased} />
    </Question>
  );
}

/** Kept at the foot of the screen, away from the thumb. */
export function Turns({ shown }: { shown: Case }): ReactNode {
  const { patient } = shown;
  const former = destinationName(patient);
  if (patient.status === 'CANCELLED') return null;
  return (
    <>
      {former && <OtherHospital shown={shown} label="搬送先を変更する" />}
      {former && (
        <Question
          label="搬送先を探し直す"
          title="搬送先を探し直しますか"
          submit="探し直す"
          look={{ kind: patient.closedAt ? 'danger' : 'strong' }}
          onYes={() =>
            turn(patient, { mutation: 'patientRedirect', input: {}, label: '搬送先の探し直し' })
          }
        >
          <p>{former}への搬送を取り消し、もう一度ほかの病院に照会します。</p>
          <Erases what={erasedBySearch(patient)} />
          {patient.closedAt && (
            <p>活動は終わっています。病院の記録違いなら「搬送先を変更する」で直せます。</p>
          )}
        </Question>
      )}
      <Question
        label="搬送を取り消す（不搬送・誤登録）"
        title="搬送を取り消しますか"
        opener={{ kind: 'wary' }}
        submit="取り消す"
        look={{ kind: 'danger' }}
        onYes={(values) => {
          const input = { reason: values.given<CancelReason>('reason') };
          turn(patient, { mutation: 'patientCancel', input, label: '搬送の取り消し' });
        }}
      >
        <p>{whoIs(patient)}</p>
        {patient.scene && <StillRunning incidentId={patient.scene.id} />}
        <Choice label="理由" name="reason" options={CANCEL_REASONS} required />
        <Erases what={outcomeOf(patient)} />
        <p>病院の画面から消えます。この端末から、あとで再開できます。</p>
      </Question>
    </>
  );
}
