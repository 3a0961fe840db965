import { ChevronRight } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Link } from 'wouter';
import { now } from '../../api/clock.ts';
import { CrewPatientsDocument, type CrewPatientsQuery } from '../../api/graph.generated.ts';
import { useStore } from '../../api/store.ts';
import { usePages, type Pages } from '../../api/use-pages.ts';
import { Badge, Page, TriageBadge } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { nearTime } from '../../words/near-time.ts';
import { ageAndSex, statusOf } from '../../words/patient.ts';
import styles from '../crew.module.css';
import { heldPatient, heldPatients, type Holdings } from '../device/holdings.ts';
import { withoutFinished } from '../device/schedule.ts';
import { change, holdings } from '../device/storage.ts';
import { UnsentList } from '../device/unsent.tsx';
import { blankPatient, destinationName, type PatientView } from './view.ts';
import { nameOf } from './who.ts';

type Patient = CrewPatientsQuery['patients']['nodes'][number];

const TONES = {
  COORDINATING: 'info',
  DESTINATION_RECORDED: 'warn',
  CONFIRMED: 'good',
  CANCELLED: 'plain',
} as const;

function usePatients(open: boolean, drill = false): Pages<Patient> {
  return usePages(CrewPatientsDocument, { open, drill }, ({ patients }) => patients, {
    live: ['patient'],
    all: open,
  });
}

/** The crew's open patients. The phone forgets its outline of one who was finished elsewhere. */
export function useOpenPatients(): Pages<Patient> {
  const read = usePatients(true);
  const { data } = read;
  useEffect(() => {
    if (data) void change(withoutFinished(data, now()));
  }, [data]);
  return read;
}

/** A patient of the hub's list, with what waits in the outbox. */
function withQueued(held: Holdings, patient: Patient): Patient {
  const blank = blankPatient(patient.id, patient.number, patient.registeredAt);
  const base = { ...blank, ...patient, timeline: { ...blank.timeline, ...patient.timeline } };
  return heldPatient(held, patient.id, base as PatientView) ?? patient;
}

/** No hospital has heard of a patient who has no number yet. */
const standingOf = (patient: Patient): string =>
  !patient.number && patient.status === 'COORDINATING' && !patient.closedAt
    ? '搬送先未定'
    : statusOf(patient);

function List({ patients }: { patients: Patient[] }): ReactNode {
  return (
    <ul className="bare stack">
      {patients.map((patient) => (
        <li key={patient.id}>
          <Link href={`/patients/${patient.id}`} className={`card ${styles.item}`}>
            <div>
              <p className="row">
                <span className={styles.lead}>{patient.number || '未送信の登録'}</span>
                <TriageBadge triage={patient.triage} />
                <span className="small muted">{nearTime(patient.registeredAt)}</span>
              </p>
              <p className={styles.oneLine}>
                <strong>{nameOf(patient)}</strong> {ageAndSex(patient)}
              </p>
              <p className={styles.oneLine}>
                {patient.cardiacArrest && '心肺停止'} {patient.complaint}
              </p>
              <p className={styles.oneLine}>
                <Badge tone={TONES[patient.status]}>{standingOf(patient)}</Badge>{' '}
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

export function Patients({ current }: { current: Pages<Patient> }): ReactNode {
  const held = useStore(holdings);
  const finished = usePatients(false);
  const drills = usePatients(true, true).data ?? [];
  const isAway = Boolean(current.error?.mayPass);
  const listed = [...(current.data ?? []), ...(finished.data ?? []), ...drills];
  const isListed = (id: string): boolean => listed.some((patient) => patient.id === id);
  const own = heldPatients(held).filter(({ id, number }) => !number || (isAway && !isListed(id)));
  const all = [...own.toReversed(), ...listed.map((patient) => withQueued(held, patient))];
  const open = all.filter(({ closedAt, drill }) => !closedAt && !drill);
  const drilled = all.filter(({ closedAt, drill }) => !closedAt && drill);
  const closed = all.filter(({ closedAt }) => closedAt);
  const bare = held.sent.filter(({ id }) => isAway && !all.some((patient) => patient.id === id));
  return (
    <Page title="対応中の傷病者" narrow>
      <Loaded
        read={{ ...current, data: current.data || all.length > 0 ? open : undefined }}
        empty="対応中の傷病者はいません。登録すると、この隊のどの端末からも、ここで続きを操作できます。"
      >
        {(patients) => <List patients={patients} />}
      </Loaded>
      {isAway && !current.data && all.length > 0 && (
        <p className="small muted">つながるまで、この端末で開いた傷病者だけを表示します。</p>
      )}
      {bare.toReversed().map(({ id, number, at }) => (
        <LinkButton key={id} large href={`/patients/${id}`}>
          {number}（{nearTime(at)} 登録）
        </LinkButton>
      ))}
      <UnsentList />
      {drilled.length > 0 && <h2>訓練</h2>}
      {drilled.length > 0 && <List patients={drilled} />}
      {(finished.data ?? closed.length > 0) && (
        <>
          <h2>活動が終わった傷病者</h2>
          <Loaded
            read={{ ...finished, data: closed }}
            empty="この端末で登録したり開いたりした傷病者が、終了後 48時間ここに残ります。"
          >
            {(patients) => <List patients={patients} />}
          </Loaded>
        </>
      )}
    </Page>
  );
}
