import { useState, type ReactNode } from 'react';
import { useViewer } from '../shell/viewer.ts';
import { Badge, Callout, Card } from '../ui/blocks.tsx';
import { useSettling } from '../ui/use-steady-list.ts';
import { isCalledOff } from './course.ts';
import { KeptDialogButton } from './kept-dialog.tsx';
import styles from './mission.module.css';
import { may, type OfMission } from './parts.tsx';
import { PatientAnswer, TakeOff } from './patient-answer.tsx';
import { PatientChoices, PatientHeading } from './patient-choices.tsx';

export type PatientDetail = (patientId: string) => ReactNode;

/** With several patients at the scene, those who may answer are asked about each. */
export function PatientsInQuestion({ mission }: OfMission): ReactNode {
  const candidates = mission.patientCandidates ?? [];
  // When one patient is answered, the next one's buttons take their place.
  const [list, setList] = useState<HTMLElement | null>(null);
  useSettling(list, 'li');
  if (!mission.patientChoiceDue) return null;
  if (candidates.length === 0)
    return (
      <Callout tone="warn">ヘリに引き継ぐ傷病者を、救急隊と搭乗医師に確認しています。</Callout>
    );
  return (
    <Card title="ヘリに引き継ぐのはどの傷病者ですか">
      <ul ref={setList} className={`bare ${styles.rows}`}>
        {candidates.map((candidate) => (
          <li key={candidate.patientId} className={styles.line}>
            <span className="row">
              <PatientHeading patient={candidate} />
              {candidate.onMission && <Badge tone="warn">自動で登録済み</Badge>}
            </span>
            <PatientAnswer
              missionId={mission.id}
              patientId={candidate.patientId}
              number={candidate.number}
              onMission={candidate.onMission}
            />
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function Patients({ mission, detail }: OfMission & { detail?: PatientDetail }): ReactNode {
  const { id: missionId, patientCount, plan, times } = mission;
  const patients = mission.patients ?? [];
  // The doctor chooses only among the patients in question.
  const canAdd =
    useViewer().role !== 'FLIGHT_MEDIC' &&
    may(mission, 'ADD_PATIENT') &&
    patientCount < (plan?.maxPatients ?? Infinity);
  if (
    patientCount === 0 &&
    !canAdd &&
    (times.endedAt || isCalledOff(mission) || !mission.fireDepartment)
  )
    return null;
  const add = canAdd && (
    <KeptDialogButton
      kind={patientCount === 0 ? 'primary' : undefined}
      label="傷病者を選ぶ"
      title="ヘリに引き継ぐ傷病者"
    >
      {(close) => <PatientChoices mission={mission} onDone={close} />}
    </KeptDialogButton>
  );
  return (
    <Card title="傷病者" actions={add}>
      {patientCount === 0 && <p className="muted">傷病者が決まると、ここに表示されます。</p>}
      {patientCount > patients.length && (
        <p className="muted">
          表示できない傷病者が{patientCount - patients.length}
          名います（権限がないか、閲覧期間を過ぎています）。
        </p>
      )}
      {patients.length > 0 && (
        <ul className={`bare ${styles.rows}`}>
          {patients.map((patient) => (
            <li key={patient.id} className="stack">
              <span className="row">
                <PatientHeading patient={patient} />
                {patient.status === 'CANCELLED' && <Badge tone="bad">不搬送で終了</Badge>}
                {patient.id === mission.presumedPatientId && <Badge>自動で登録</Badge>}
              </span>
              {detail ? detail(patient.id) : <p className="typed">{patient.complaint}</p>}
              {may(mission, 'REMOVE_PATIENT') && (
                <div>
                  <TakeOff
                    label="この事案から外す"
                    missionId={missionId}
                    patientId={patient.id}
                    number={patient.number}
                  />
                </div>
              )}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
