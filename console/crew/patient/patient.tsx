import { Helicopter, Pencil, Printer, UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { CrewPatientDocument, type CrewPatientFragment } from '../../api/graph.generated.ts';
import { linkTo } from '../../api/http.ts';
import { useStore } from '../../api/store.ts';
import { useRead } from '../../api/use-read.ts';
import { PatientFacts } from '../../patient/patient-facts.tsx';
import { Badge, Callout, Card, Facts, Page, TriageBadge } from '../../ui/blocks.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { toast } from '../../ui/toasts.tsx';
import { WriteButton } from '../../ui/writes.tsx';
import { ageAndSex } from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';
import { PatientPhotos } from '../camera/patient-photos.tsx';
import styles from '../crew.module.css';
import { holdings } from '../device/storage.ts';
import { spokenDate } from '../form/birth-date.ts';
import { atScene } from '../form/draft.ts';
import { listed } from '../form/particulars.tsx';
import { sceneOf } from '../form/scenes.ts';
import { useDraft } from '../form/use-draft.ts';
import { PatientVitals } from '../vitals/patient-vitals.tsx';
import { CallResult, Calls } from './calls.tsx';
import { Candidates } from './candidates.tsx';
import { Turns } from './destination.tsx';
import { Guidance } from './guidance.tsx';
import { Standing } from './standing.tsx';
import { PatientTimes } from './times.tsx';

type Patient = CrewPatientFragment;

export function OutOfSight(): ReactNode {
  return (
    <Callout action={<LinkButton href="/patients">傷病者の一覧へ</LinkButton>}>
      この傷病者は表示できません。活動が終わった傷病者は、登録した端末でだけ 48時間見られます。
    </Callout>
  );
}

function Incident({
  incident,
  patientId,
}: {
  incident: NonNullable<Patient['incident']>;
  patientId: string;
}): ReactNode {
  const { isBegun, edit } = useDraft();
  const [, navigate] = useLocation();
  const { id: incidentId, calledAt, callText, massCasualty, patients } = incident;
  function addPatient(): void {
    // A draft may be of somebody at another scene.
    if (isBegun) toast('入力中の登録があります。事案が合っているか確かめてください。', 'warn');
    else edit((draft) => atScene(draft, sceneOf(incident)));
    navigate('/new');
  }
  return (
    <Card title="事案">
      <Facts
        of={{
          覚知: calledAt && clockTime(calledAt),
          通報内容: callText,
          傷病者: listed(...patients.nodes.map(({ number }) => number).reverse()),
          多数傷病者: massCasualty && '都道府県にも、番号・区分・搬送先が見えます。',
        }}
      />
      <Guidance incidentId={incidentId} patientId={patientId} />
      <Button onClick={addPatient}>
        <UserPlus />
        同じ事案の傷病者を追加
      </Button>
      <LinkButton href={`/incidents/${incidentId}/heli`}>
        <Helicopter />
        ドクターヘリを要請
      </LinkButton>
      <WriteButton
        kind="quiet"
        mutation="incidentUpdate"
        input={{ incidentId, massCasualty: !massCasualty }}
      >
        {massCasualty ? '多数傷病者事案をやめる' : '多数傷病者事案にする'}
      </WriteButton>
    </Card>
  );
}

function Record({ patient }: { patient: Patient }): ReactNode {
  const { id, identity, incident } = patient;
  return (
    <>
      <div className="row spread">
        <p className="row">
          <strong>{ageAndSex(patient)}</strong>
          <TriageBadge triage={patient.triage} />
          {patient.cardiacArrest && <Badge tone="bad">心肺停止</Badge>}
          {patient.drill && <Badge tone="warn">訓練</Badge>}
        </p>
        <LinkButton href={`/patients/${id}/edit`}>
          <Pencil />
          追加・修正
        </LinkButton>
      </div>
      <Standing patient={patient} />
      <PatientTimes patient={id} recorded={patient.timeline} />
      {patient.status === 'COORDINATING' && <Candidates patient={patient} />}
      <PatientVitals patientId={id} recorded={patient} />
      <PatientPhotos patientId={id} recorded={patient} />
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
          {Object.entries({ slip: '救急搬送票', 'review-sheet': '事後検証票' }).map(
            ([sheet, label]) => (
              <LinkButton key={sheet} href={linkTo(`patients/${id}/${sheet}`)} target="_blank">
                <Printer />
                {label}
              </LinkButton>
            ),
          )}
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
  const number = read.data?.patient?.number ?? known?.number;
  return (
    <Page title="患者番号" narrow className={styles.patient}>
      {number && <p className={styles.number}>{number}</p>}
      {!read.data && read.error?.mayPass ? (
        <>
          <Callout tone="warn">
            登録内容と病院の回答は、つながると表示します。時刻・バイタル・写真は、いま記録して、あとで自動で送れます。
          </Callout>
          <PatientTimes patient={id} asks />
          <PatientVitals patientId={id} />
          <PatientPhotos patientId={id} />
        </>
      ) : (
        <Loaded read={read}>
          {({ patient }) => (patient ? <Record patient={patient} /> : <OutOfSight />)}
        </Loaded>
      )}
    </Page>
  );
}
