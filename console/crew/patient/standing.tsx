import { CircleCheckBig } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CrewPatientFragment } from '../../api/graph.generated.ts';
import { classes } from '../../ui/button.tsx';
import { WriteButton } from '../../ui/writes.tsx';
import { CANCEL_REASONS } from '../../words/patient.ts';
import styles from '../crew.module.css';
import { CallButton } from './calls.tsx';
import { destinationName } from './destination.tsx';

function Search({ patient }: { patient: CrewPatientFragment }): ReactNode {
  const answers = patient.answers ?? [];
  const accepting = answers.filter(({ decision, lapsed }) => decision === 'ACCEPT' && !lapsed);
  const declined = answers.filter(({ decision }) => decision === 'DECLINE').length;
  const state = patient.drill
    ? '訓練です。病院には届きません。'
    : patient.closedAt
      ? '搬送先が未記録です。下から選んでください。'
      : '回答を待たずに、電話してかまいません。';
  return (
    <div
      className={classes(styles.standing, accepting.length > 0 ? 'tone-good' : 'tone-info')}
      role="status"
    >
      <strong>
        搬送先調整中（受入可 {accepting.length}・不可 {declined}）
      </strong>
      <p className={styles.oneLine}>
        {accepting.map(({ hospital }) => hospital.name).join('、') || state}
      </p>
    </div>
  );
}

/** How far the search for a hospital has come. */
export function Standing({ patient }: { patient: CrewPatientFragment }): ReactNode {
  const { status, destination, cancelReason, closedAt } = patient;
  if (status === 'COORDINATING') return <Search patient={patient} />;
  if (status === 'CANCELLED')
    return (
      <div className={classes(styles.standing, 'tone-plain stack')}>
        <strong role="status">
          搬送取消 {cancelReason && `（${CANCEL_REASONS[cancelReason]}）`}
        </strong>
        <WriteButton mutation="patientReopen" input={{ patientId: patient.id }}>
          再開して、もう一度照会する
        </WriteButton>
      </div>
    );
  const isConfirmed = status === 'CONFIRMED';
  return (
    <div
      className={classes(styles.standing, 'stack', isConfirmed ? styles.confirmed : 'tone-warn')}
    >
      <div role="status">
        <strong>
          {isConfirmed && <CircleCheckBig />}
          {isConfirmed ? '受入確定' : '搬送先を記録しました'}
          {closedAt && '（活動終了）'}
        </strong>
        <p className={styles.lead}>{destinationName(patient)}</p>
        <p className="small">{destination?.address}</p>
        {!isConfirmed && destination && (
          <p className="small">病院が受入確定を押すまで、氏名と書類は病院に見えません。</p>
        )}
      </div>
      {destination && <CallButton hospital={destination} />}
    </div>
  );
}
