import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { CrewPatientDocument, type CrewPatientFragment } from '../../api/graph.generated.ts';
import { useStore } from '../../api/store.ts';
import { useRead } from '../../api/use-read.ts';
import { PatientFacts } from '../../patient/patient-facts.tsx';
import { SheetLinks } from '../../patient/sheets.tsx';
import { Badge, Callout, Card, Facts, Page, TriageBadge } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { spokenDate } from '../../words/birth-date.ts';
import { ageAndSex } from '../../words/patient.ts';
import { PatientPhotos } from '../camera/patient-photos.tsx';
import styles from '../crew.module.css';
import { holdings } from '../device/storage.ts';
import { listed } from '../form/particulars.tsx';
import { CallResult, Calls } from './calls.tsx';
import { Candidates } from './candidates.tsx';
import { Turns } from './destination.tsx';
import { Incident } from './incident.tsx';
import { Standing } from './standing.tsx';
import { PatientTimes } from './times.tsx';
import { PatientVitals } from './vitals.tsx';

type Patient = CrewPatientFragment;

export function OutOfSight(): ReactNode {
  return (
    <Callout action={<LinkButton href="/patients">傷病者の一覧へ</LinkButton>}>
      この傷病者は表示できません。活動が終わった傷病者は、登録した端末でだけ 48時間見られます。
    </Callout>
  );
}

function Heading({ patient }: { patient: Patient }): ReactNode {
  return (
    <>
      <div className="row spread">
        <p className="row">
          <strong>{ageAndSex(patient)}</strong>
          <TriageBadge triage={patient.triage} />
          {patient.cardiacArrest && <Badge tone="bad">心肺停止</Badge>}
          {patient.drill && <Badge tone="warn">訓練</Badge>}
        </p>
        <LinkButton href={`/patients/${patient.id}/edit`}>
          <Pencil />
          追加・修正
        </LinkButton>
      </div>
      <Standing patient={patient} />
    </>
  );
}

function Record({ patient }: { patient: Patient }): ReactNode {
  const { id, identity, incident } = patient;
  return (
    <>
      <Card title="登録内容">
        <Facts
          of={{
            氏名: listed(identity?.name, identity?.nameKana) || '未入力',
            生年月日: identity?.birthDate && spokenDate(identity.birthDate),
            知らせる先: listed(
              ...[...(patient.areas ?? []), ...(patient.askedHospitals ?? [])].map(
                ({ name }) => name,
              ),
            ),
          }}
        />
        <PatientFacts patient={patient} />
        <div className={styles.pair}>
          <SheetLinks patientId={id} />
        </div>
      </Card>
      <Calls patient={patient} />
      {incident && <Incident incident={incident} patientId={id} />}
      <Turns patient={patient} />
      <CallResult patient={patient} />
    </>
  );
}

export function PatientScreen({ id }: { id: string }): ReactNode {
  const read = useRead(CrewPatientDocument, { id }, { live: ['patient', 'answer', 'incident'] });
  const known = useStore(holdings).sent.find((each) => each.id === id);
  const patient = read.data?.patient ?? undefined;
  const number = patient?.number ?? known?.number;
  const isAway = !read.data && read.error?.mayPass;
  return (
    <Page title="患者番号" narrow className={styles.patient}>
      {number && <p className={styles.number}>{number}</p>}
      {isAway ? (
        <Callout tone="warn">
          登録内容と病院の回答は、つながると表示します。時刻・バイタル・写真は、いま記録して、あとで自動で送れます。
        </Callout>
      ) : (
        <Loaded read={read}>
          {() => (patient ? <Heading patient={patient} /> : <OutOfSight />)}
        </Loaded>
      )}
      {/* The same ones with and without signal, so that its return closes nothing that is being typed. */}
      {(patient ?? isAway) && (
        <>
          <PatientTimes patient={id} recorded={patient?.timeline} asks={!patient} />
          {patient?.status === 'COORDINATING' && <Candidates patient={patient} />}
          <PatientVitals patientId={id} recorded={patient} />
          <PatientPhotos patientId={id} recorded={patient} />
        </>
      )}
      {patient && <Record patient={patient} />}
    </Page>
  );
}
