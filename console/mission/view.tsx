import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { MissionPageDocument } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { Badge, Callout, Card, Empty, Page } from '../ui/blocks.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Agreements } from './agreements.tsx';
import { CalledOff, Departures } from './call-off.tsx';
import { Calls } from './calls.tsx';
import { Destination } from './destination.tsx';
import { KeepsDialogs } from './kept-dialog.tsx';
import styles from './mission.module.css';
import { NextStep } from './next-step.tsx';
import { coordinates, may, PhoneLink, StateBadge, type OfMission } from './parts.tsx';
import { Patients, PatientsInQuestion, type PatientDetail } from './patients.tsx';
import { Rendezvous } from './rendezvous.tsx';
import { headline, IncidentClosed, RequestFacts, Warnings } from './request-facts.tsx';
import { PastDrafts, StepDialog } from './step-form.tsx';
import { Timeline } from './timeline.tsx';
import { STATUSES } from './words.ts';

function Request({ mission }: OfMission): ReactNode {
  const { follows, aircraft, sendingHospital, plan, fireDepartment } = mission;
  const { role, hospital, organisation } = useViewer();
  const department = plan?.departments.find(
    (each) => fireDepartment && each.organisation?.id === fireDepartment.id,
  );
  const phone = (shown: boolean, number: string | null | undefined): ReactNode =>
    shown && number && <PhoneLink phone={number} />;
  const report = may(mission, 'REPORT_SCENE') && (
    <StepDialog
      mission={mission}
      step="REPORT_SCENE"
      label="現場の状況を伝える"
      title="現場の状況を伝える"
      mutation="missionProgressRecord"
      submit="伝える"
      done="運航管理室に伝えました"
      input={() => ({ step: 'REPORT_SCENE' as const })}
      noteLabel="傷病者の状態・現地の天候"
    />
  );
  return (
    <Card title="要請の内容" actions={report}>
      <RequestFacts
        mission={mission}
        more={{
          現場: coordinates(mission.position),
          救急隊: mission.crews?.map(({ name }) => name).join('、'),
          連携ヘリ: mission.fireHelicopter,
          災害運用: mission.operation?.name,
          前の事案: follows && <Link href={`/missions/${follows.id}`}>{follows.number}</Link>,
          運航管理室: phone(role !== 'HELI_DESK', aircraft.phone),
          消防の電話: phone(organisation?.id !== fireDepartment?.id, department?.phone),
          搬送元の電話: phone(hospital?.id !== sendingHospital?.id, sendingHospital?.phone),
        }}
      />
    </Card>
  );
}

function Mission({ mission, patient }: OfMission & { patient?: PatientDetail }): ReactNode {
  const patientFirst = useViewer().role === 'FLIGHT_MEDIC';
  const hasLanded = Boolean(mission.times.landedAt);
  const destination = <Destination mission={mission} />;
  const patients = <Patients mission={mission} detail={patient} />;
  return (
    <>
      <p className={`row ${styles.state}`}>
        {mission.drill && <Badge tone="warn">訓練</Badge>}
        <StateBadge of={STATUSES[mission.status]} />
        <strong>{headline(mission)}</strong>
      </p>
      <PastDrafts mission={mission} />
      <CalledOff mission={mission} />
      <IncidentClosed mission={mission} />
      {mission.erasedAt && <Callout>保存期間を過ぎたため、場所とメモは消去されています。</Callout>}
      <div className={styles.halves}>
        <div className="stack">
          <NextStep mission={mission} />
          <PatientsInQuestion mission={mission} />
          <Warnings mission={mission} />
          <Agreements mission={mission} />
          {hasLanded && destination}
          {patientFirst && patients}
          <Rendezvous mission={mission} />
          {!hasLanded && destination}
          {!patientFirst && patients}
        </div>
        <div className="stack">
          <Calls mission={mission} />
          <Request mission={mission} />
          <Timeline mission={mission} />
          <Departures mission={mission} />
        </div>
      </div>
    </>
  );
}

/** A whole page: a mission as the viewer's party sees it. `patient` shows more of each patient. */
export function MissionView({ id, patient }: { id: string; patient?: PatientDetail }): ReactNode {
  const read = useRead(MissionPageDocument, { id }, { live: ['heli', 'patient'] });
  return (
    <Page title={`ドクターヘリ ${read.data?.mission?.number ?? ''}`.trim()}>
      <KeepsDialogs>
        <Loaded read={read}>
          {({ mission }) =>
            mission ? (
              <Mission key={mission.id} mission={mission} patient={patient} />
            ) : (
              <Empty>
                この事案は表示できません。行き先が変わり、担当から外れた可能性があります。
              </Empty>
            )
          }
        </Loaded>
      </KeepsDialogs>
    </Page>
  );
}
