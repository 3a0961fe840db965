import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { CrewPatientsDocument, type CrewPatientsQuery } from '../../api/graph.generated.ts';
import { useStore } from '../../api/store.ts';
import { usePages, type Pages } from '../../api/use-pages.ts';
import { Badge, Page, TriageBadge } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { nearTime } from '../../words/near-time.ts';
import { ageAndSex, STATUSES } from '../../words/patient.ts';
import styles from '../crew.module.css';
import { holdings } from '../device/storage.ts';
import { UnsentList } from '../device/unsent.tsx';
import { destinationName } from './destination.tsx';

type Patient = CrewPatientsQuery['patients']['nodes'][number];

const TONES = {
  COORDINATING: 'info',
  DESTINATION_RECORDED: 'warn',
  CONFIRMED: 'good',
  CANCELLED: 'plain',
} as const;

export function usePatients(open: boolean, drill = false): Pages<Patient> {
  return usePages(CrewPatientsDocument, { open, drill }, ({ patients }) => patients, {
    live: ['patient'],
    all: open,
  });
}

function list(patients: Patient[]): ReactNode {
  return (
    <ul className="bare stack">
      {patients.map((patient) => (
        <li key={patient.id}>
          <Link href={`/patients/${patient.id}`} className={`card ${styles.item}`}>
            <div>
              <p className="row">
                <span className={styles.lead}>{patient.number}</span>
                <TriageBadge triage={patient.triage} />
                <span className="small muted">{nearTime(patient.registeredAt)}</span>
              </p>
              <p className={styles.oneLine}>
                {ageAndSex(patient)} {patient.cardiacArrest && '心肺停止'} {patient.complaint}
              </p>
              <p className={styles.oneLine}>
                <Badge tone={TONES[patient.status]}>{STATUSES[patient.status]}</Badge>{' '}
                {destinationName(patient)}
              </p>
            </div>
            <ChevronRight />
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** Without signal, the numbers that this phone got still lead to their times and vitals. */
function Remembered(): ReactNode {
  return useStore(holdings)
    .sent.toReversed()
    .map(({ id, number, at }) => (
      <LinkButton key={id} large href={`/patients/${id}`}>
        {number}（{nearTime(at)} 登録）
      </LinkButton>
    ));
}

export function Patients({ current }: { current: Pages<Patient> }): ReactNode {
  const finished = usePatients(false);
  const drills = usePatients(true, true).data ?? [];
  return (
    <Page title="対応中の傷病者" narrow>
      <UnsentList />
      <Loaded
        read={current}
        empty="対応中の傷病者はいません。登録すると、この隊のどの端末からも、ここで続きを操作できます。"
      >
        {list}
      </Loaded>
      {!current.data && current.error && <Remembered />}
      {drills.length > 0 && <h2>訓練</h2>}
      {drills.length > 0 && list(drills)}
      {finished.data && (
        <>
          <h2>活動が終わった傷病者</h2>
          <Loaded read={finished} empty="この端末で登録した傷病者が、終了後 48時間ここに残ります。">
            {list}
          </Loaded>
        </>
      )}
    </Page>
  );
}
