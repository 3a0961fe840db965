import { useState, type ReactNode } from 'react';
import {
  MissionPatientChoicesDocument,
  type MissionPatientChoiceFragment,
  type MissionPatientFragment,
} from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Callout, TriageBadge } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { NumberField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { ageAndSex } from '../words/patient.ts';
import { isUnderWay } from './course.ts';
import styles from './mission.module.css';
import type { OfMission } from './parts.tsx';

type Known = Pick<MissionPatientFragment, 'number' | 'age' | 'ageIsEstimated' | 'sex' | 'triage'>;

export function PatientHeading({ patient }: { patient: Known }): ReactNode {
  return (
    <span className="row">
      <strong className={styles.place}>{ageAndSex(patient)}</strong>
      <TriageBadge triage={patient.triage} />
      <span className="muted">{patient.number}</span>
    </span>
  );
}

function Summary({ patient }: { patient: MissionPatientChoiceFragment }): ReactNode {
  return (
    <>
      <PatientHeading patient={patient} />
      {[patient.crew?.name, patient.complaint].filter(Boolean).join(' ／ ')}
    </>
  );
}

/** The incident's own patients. Another's are found only by their number, unless it has no incident. */
export function PatientChoices({ mission, onDone }: OfMission & { onDone: () => void }): ReactNode {
  const { id: missionId, drill, sendingHospital, destination, times } = mission;
  const [typed, setTyped] = useState('');
  const [chosen, setChosen] = useState<MissionPatientChoiceFragment>();
  const number = typed.normalize('NFKC').trim() || null;
  // A flight that was requested by telephone may be given its patient only after the handover.
  const seeksFinished = number && mission.patientCount === 0 && !isUnderWay(mission);
  const { data, error } = useRead(
    MissionPatientChoicesDocument,
    { missionId, drill, number, open: seeksFinished ? null : true },
    { keep: true, live: ['patient'] },
  );
  const own = data?.mission?.incident?.patients.nodes;
  const isOwn = ({ id }: { id: string }): boolean => Boolean(own?.some((each) => each.id === id));
  const others = data?.patients.nodes.filter(
    (each) => !isOwn(each) && (!own || (number && !each.closedAt)),
  );
  const free =
    others &&
    [...(own ?? []).filter((each) => each.number.endsWith(number ?? '')), ...others].filter(
      (each) =>
        each.status !== 'CANCELLED' &&
        (!each.closedAt ||
          !each.destination ||
          each.destination.id === destination?.hospital?.id) &&
        !mission.patients?.some((aboard) => aboard.id === each.id),
    );
  if (chosen)
    return (
      <WriteForm
        mutation="missionPatientAdd"
        input={() => ({ missionId, patientId: chosen.id })}
        submit="この傷病者を引き継ぐ"
        beside={<Button onClick={() => setChosen(undefined)}>選び直す</Button>}
        onDone={onDone}
      >
        <Summary patient={chosen} />
        {own && !isOwn(chosen) && <Callout tone="bad">この要請とは別の事案の傷病者です。</Callout>}
        <p>
          ヘリのスタッフ{sendingHospital && `と${sendingHospital.name}`}
          が、この傷病者の情報を見られるようになります。
          {destination && `搬送先は${destination.hospital?.name}になります。`}
          {times.arrivedAt && 'ヘリは到着済みのため、この記録にもその時刻が入ります。'}
        </p>
      </WriteForm>
    );
  return (
    <div className={styles.options}>
      <NumberField
        label="傷病者番号の末尾で探す"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        hint={own && '別の事案に登録された傷病者は、番号で探せます。'}
      />
      <Loaded read={{ data: free, error }} empty="救急隊が傷病者を登録すると、ここで選べます。">
        {(patients) =>
          patients.map((patient) => (
            <Button key={patient.id} className={styles.option} onClick={() => setChosen(patient)}>
              <Summary patient={patient} />
            </Button>
          ))
        }
      </Loaded>
    </div>
  );
}
