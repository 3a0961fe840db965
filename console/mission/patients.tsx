import { useState, type ReactNode } from 'react';
import {
  MissionPatientChoicesDocument,
  type MissionPatientFragment,
} from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Card, TriageBadge } from '../ui/blocks.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { NumberField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { WriteButton, WriteDialog } from '../ui/writes.tsx';
import { ageAndSex } from '../words/patient.ts';
import { isCalledOff } from './course.ts';
import styles from './mission.module.css';
import { may, type OfMission } from './parts.tsx';

export type PatientDetail = (patientId: string) => ReactNode;

function Heading({ patient }: { patient: MissionPatientFragment }): ReactNode {
  return (
    <span className="row">
      <strong className={styles.place}>{ageAndSex(patient)}</strong>
      <TriageBadge triage={patient.triage} />
      <span className="muted">{patient.number}</span>
    </span>
  );
}

function PatientChoices({ mission, onDone }: OfMission & { onDone: () => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const number = typed.normalize('NFKC').trim() || null;
  const { data, error } = useRead(
    MissionPatientChoicesDocument,
    { drill: mission.drill, number },
    { keep: true },
  );
  const free = data?.patients.nodes.filter(
    ({ id, status }) =>
      status !== 'CANCELLED' && !mission.patients?.some((aboard) => aboard.id === id),
  );
  return (
    <div className={styles.options}>
      <NumberField
        label="傷病者番号の末尾で探す"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        hint="選ぶと、ヘリのスタッフがその傷病者の情報を見られるようになります。"
      />
      <Loaded read={{ data: free, error }} empty="救急隊が傷病者を登録すると、ここで選べます。">
        {(patients) =>
          patients.map((patient) => (
            <WriteButton
              key={patient.id}
              className={styles.option}
              mutation="missionPatientAdd"
              input={{ missionId: mission.id, patientId: patient.id }}
              onDone={onDone}
            >
              <Heading patient={patient} />
              {[patient.crew?.name, patient.complaint].filter(Boolean).join(' ／ ')}
            </WriteButton>
          ))
        }
      </Loaded>
    </div>
  );
}

export function Patients({ mission, detail }: OfMission & { detail?: PatientDetail }): ReactNode {
  const { id: missionId, patientCount, plan, times } = mission;
  const patients = mission.patients ?? [];
  const canAdd = may(mission, 'ADD_PATIENT') && patientCount < (plan?.maxPatients ?? Infinity);
  if (
    patientCount === 0 &&
    !canAdd &&
    (times.endedAt || isCalledOff(mission) || !mission.fireDepartment)
  )
    return null;
  const add = canAdd && (
    <DialogButton
      kind={patientCount === 0 ? 'primary' : undefined}
      label="傷病者を選ぶ"
      title="ヘリに引き継ぐ傷病者"
    >
      {(close) => <PatientChoices mission={mission} onDone={close} />}
    </DialogButton>
  );
  return (
    <Card title="傷病者" actions={add}>
      {patientCount === 0 && (
        <p className="muted">救急隊か消防本部が傷病者を選ぶと、ここに表示されます。</p>
      )}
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
              <Heading patient={patient} />
              {detail ? detail(patient.id) : <p className="typed">{patient.complaint}</p>}
              {may(mission, 'REMOVE_PATIENT') && (
                <div>
                  <WriteDialog
                    label="この事案から外す"
                    title={`${patient.number} をこの事案から外しますか`}
                    opener={{ kind: 'quiet' }}
                    mutation="missionPatientRemove"
                    input={() => ({ missionId, patientId: patient.id })}
                    submit="外す"
                    look={{ kind: 'danger' }}
                  >
                    <p>
                      ヘリのスタッフは、この傷病者の情報を見られなくなります。戻せるのは救急隊と消防本部だけです。搬送先が決まったあとなら、救急隊が搬送先を直してください。
                    </p>
                  </WriteDialog>
                </div>
              )}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
