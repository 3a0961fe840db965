import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import { DialogButton } from '../../ui/dialog.tsx';
import { WriteButton } from '../../ui/writes.tsx';
import styles from '../crew.module.css';
import { destinationWrite, type Place } from '../device/entries.ts';
import { writeSoon } from '../device/outbox.ts';
import type { Named } from '../form/details.ts';
import { HospitalSearch } from '../hospital-search.tsx';
import { Question } from '../question.tsx';
import { CallButton } from './calls.tsx';
import type { Case } from './use-patient.ts';
import { destinationName, type PatientView } from './view.ts';

/** Asking a hospital is of use only at once, so it is not queued. */
export function AskButton({ shown, hospital }: { shown: Case; hospital: Named }): ReactNode {
  const { patient, source } = shown;
  if (source !== 'hub' || patient.status !== 'COORDINATING' || patient.closedAt) return null;
  if (patient.askedHospitals?.some(({ id }) => id === hospital.id)) return <span>照会済み</span>;
  return (
    <WriteButton
      mutation="patientHospitalsAsk"
      input={{ patientId: patient.id, hospitalIds: [hospital.id] }}
      done={`${hospital.name}に照会しました`}
    >
      照会する
    </WriteButton>
  );
}

/** What choosing another hospital does to what has been recorded. */
export function effectOfChange(patient: PatientView): string {
  const former = destinationName(patient);
  const { arrivedAt, handedOverAt } = patient.timeline;
  if (former && handedOverAt)
    return `引継ぎ先を${former}から訂正します。時刻は残り、${former}が入力した傷病名と転帰は消えます。`;
  if (handedOverAt) return '引継ぎ先として記録します。';
  if (!former) return '電話で受入の了承を得てから押してください。ほかの病院への照会は終わります。';
  return `電話で受入の了承を得てから押してください。${former}への搬送は取り消します。${arrivedAt ? '病着の時刻も消えます。' : ''}`;
}

export function DestinationButton({
  patient,
  hospital,
  label = 'ここへ搬送',
  onDone,
}: {
  patient: PatientView;
  hospital: Place;
  label?: string;
  onDone?: () => void;
}): ReactNode {
  const former = destinationName(patient);
  return (
    <Question
      // A confirmation that arrives meanwhile must not turn this question into a redirect.
      key={former}
      label={label}
      title={former ? '搬送先を変更しますか' : '搬送先にしますか'}
      submit={former ? '変更する' : '搬送先にする'}
      look={{ kind: 'strong', large: true }}
      onYes={() => {
        writeSoon(patient.id, destinationWrite(hospital, now().toISOString(), Boolean(former)));
        onDone?.();
        scrollTo(0, 0);
      }}
    >
      <p className={styles.lead}>{hospital.name}</p>
      <p>{effectOfChange(patient)}</p>
    </Question>
  );
}

export function OtherHospital({ shown, label }: { shown: Case; label: string }): ReactNode {
  const { patient } = shown;
  return (
    <DialogButton
      title={label}
      label={
        <>
          <Search />
          {label}
        </>
      }
    >
      {(close) => (
        <HospitalSearch
          actions={(hospital) =>
            hospital.id !== patient.destination?.id && (
              <div className={styles.actions}>
                <CallButton hospital={hospital} about={patient.id} />
                {hospital.isMember && <AskButton shown={shown} hospital={hospital} />}
                <DestinationButton patient={patient} hospital={hospital} onDone={close} />
              </div>
            )
          }
          unlisted={(name) => (
            <DestinationButton
              patient={patient}
              hospital={{ name }}
              label={`一覧にない「${name}」へ搬送`}
              onDone={close}
            />
          )}
        />
      )}
    </DialogButton>
  );
}
