import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CancelReason, CrewPatientFragment } from '../../api/graph.generated.ts';
import { DialogButton } from '../../ui/dialog.tsx';
import { Choice } from '../../ui/fields.tsx';
import { WriteButton, WriteDialog } from '../../ui/writes.tsx';
import { CANCEL_REASONS } from '../../words/patient.ts';
import styles from '../crew.module.css';
import type { Named } from '../form/details.ts';
import { HospitalSearch } from '../hospital-search.tsx';
import { CallButton } from './calls.tsx';

interface Props {
  patient: CrewPatientFragment;
}

export const destinationName = (patient: {
  destination: { name: string } | null;
  unlistedDestination: string | null;
}): string | null => patient.destination?.name ?? patient.unlistedDestination;

export function AskButton({ patient, hospital }: Props & { hospital: Named }): ReactNode {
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

/** A hospital without an id is one that the hub's list lacks. */
export function DestinationButton({
  patient,
  hospital: { id, name },
  label = 'ここへ搬送',
  onDone,
}: Props & {
  hospital: { id?: string; name: string };
  label?: string;
  onDone?: () => void;
}): ReactNode {
  const former = destinationName(patient);
  return (
    <WriteDialog
      // A confirmation that arrives meanwhile must not turn this question into a redirect.
      key={former}
      label={label}
      title={former ? '搬送先を変更しますか' : '搬送先にしますか'}
      mutation={former ? 'patientRedirect' : 'patientDestinationRecord'}
      input={() => ({
        patientId: patient.id,
        ...(id ? { hospitalId: id } : { unlistedHospital: name }),
      })}
      submit={former ? '変更する' : '搬送先にする'}
      look={{ kind: 'strong', large: true }}
      onDone={() => {
        onDone?.();
        scrollTo(0, 0);
      }}
    >
      <p className={styles.lead}>{name}</p>
      <p>
        電話で受入の了承を得てから押してください。
        {former ? `${former}への搬送は取り消します。` : 'ほかの病院への照会は終わります。'}
      </p>
    </WriteDialog>
  );
}

export function OtherHospital({ patient, label }: Props & { label: string }): ReactNode {
  const isSearching = patient.status === 'COORDINATING';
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
                {isSearching && hospital.isMember && (
                  <AskButton patient={patient} hospital={hospital} />
                )}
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

/** What undoes or changes a transport, kept at the foot of the screen and away from the thumb. */
export function Turns({ patient }: Props): ReactNode {
  const patientId = patient.id;
  const former = destinationName(patient);
  if (patient.status === 'CANCELLED') return null;
  return (
    <>
      {former && <OtherHospital patient={patient} label="搬送先を変更する" />}
      {former && (
        <WriteDialog
          label="搬送先を探し直す"
          title="搬送先を探し直しますか"
          mutation="patientRedirect"
          input={() => ({ patientId })}
          submit="探し直す"
          look={{ kind: 'strong' }}
          onDone={() => scrollTo(0, 0)}
        >
          <p>{former}への搬送を取り消し、もう一度ほかの病院に照会します。</p>
        </WriteDialog>
      )}
      <WriteDialog
        label="搬送を取り消す（不搬送・誤登録）"
        title={`${patient.number} の搬送を取り消しますか`}
        opener={{ kind: 'wary' }}
        mutation="patientCancel"
        input={(values) => ({ patientId, reason: values.given<CancelReason>('reason') })}
        submit="取り消す"
        look={{ kind: 'danger' }}
        onDone={() => scrollTo(0, 0)}
      >
        <Choice label="理由" name="reason" options={CANCEL_REASONS} required />
        <p>病院の画面から消えます。登録した端末なら、あとで再開できます。</p>
      </WriteDialog>
    </>
  );
}
