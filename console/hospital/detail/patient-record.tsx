import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNow } from '../../api/clock.ts';
import type { HospitalDetailFragment } from '../../api/graph.generated.ts';
import { Answers } from '../../patient/answers.tsx';
import { Attachments } from '../../patient/attachments.tsx';
import { PatientFacts } from '../../patient/patient-facts.tsx';
import { VitalsTable } from '../../patient/vitals-table.tsx';
import { Badge, Callout, Card, TriageBadge } from '../../ui/blocks.tsx';
import { Button, classes } from '../../ui/button.tsx';
import { SECOND } from '../../words/durations.ts';
import { nearTime } from '../../words/near-time.ts';
import { ageAndSex } from '../../words/patient.ts';
import { duration, minutesBetween } from '../../words/time.ts';
import { StandingBadge } from '../board/standing-badge.tsx';
import { arrestOf, newsOf, standingOf } from '../board/standing.ts';
import { markLooked } from '../board/use-calling.ts';
import { useOwnHospital } from '../own-hospital.ts';
import { Confirmed } from './confirmed.tsx';
import { correctionsOf } from './corrections.ts';
import { Course, FirstAid } from './course.tsx';
import { Decision, Incoming } from './decision.tsx';
import styles from './detail.module.css';

type Props = { patient: HospitalDetailFragment };

function Heading({ patient }: Props): ReactNode {
  const { triage, number, registeredAt, status, complaint } = patient;
  const time = useNow(10 * SECOND);
  const arrest = arrestOf(patient);
  const { patientCount } = patient.incidentSummary;
  return (
    <>
      <div className="row spread">
        <h2 className={classes(styles.heading, 'row')}>
          <TriageBadge triage={triage} />
          {ageAndSex(patient)} <span className={styles.number}>{number}</span>
        </h2>
        <p className="row">
          <span className="muted small">
            {nearTime(registeredAt)} 登録
            {status === 'COORDINATING' &&
              !patient.closedAt &&
              `・待ち${duration(minutesBetween(registeredAt, time))}`}
          </span>
          <StandingBadge patient={patient} />
        </p>
      </div>
      <p className={classes(styles.complaint, 'typed')}>
        {arrest && (
          <>
            <Badge tone="bad">{arrest}</Badge>{' '}
          </>
        )}
        {patientCount > 1 && (
          <>
            <Badge>同じ現場に{patientCount}人</Badge>{' '}
          </>
        )}
        {complaint ?? '主訴は未入力'}
      </p>
    </>
  );
}

function Corrections({ patient }: Props): ReactNode {
  const corrections = correctionsOf(patient);
  if (corrections.length === 0) return null;
  return (
    <Callout>
      <strong>救急隊が訂正・追記しました。</strong>
      {corrections.map(({ at, what }) => `${what}（${nearTime(at)}）`).join('、')}
    </Callout>
  );
}

export function PatientRecord({ patient }: Props): ReactNode {
  const own = useOwnHospital();
  const standing = standingOf(patient, own);

  const look = (): void => markLooked(newsOf(patient));

  // They tell the most, so when there are any they go where no scrolling is needed.
  const hasImages = patient.attachments.length > 0;
  const images = (
    <Card title="写真・動画">
      <Attachments patient={patient} />
      {standing !== 'confirmed' && (
        <p className="muted small">お薬手帳などの書類は、受入確定後に出ます。</p>
      )}
    </Card>
  );
  return (
    <article className="stack" aria-label="傷病者の詳細" onPointerDown={look} onKeyDown={look}>
      <div className="card stack">
        <Heading patient={patient} />
        {(standing === 'unanswered' || standing === 'answered') && <Decision patient={patient} />}
        {(standing === 'incoming' || standing === 'unclaimed') && <Incoming patient={patient} />}
        {standing === 'confirmed' && <Confirmed patient={patient} />}
      </div>
      {patient.stale && (
        <Callout tone="warn">
          {nearTime(patient.updatedAt)}{' '}
          の時点で、救急隊からの更新がしばらくありません。すでに搬送を終えているかもしれません。
        </Callout>
      )}
      <Corrections patient={patient} />
      <div className={styles.columns}>
        <div className="stack">
          <Card title="バイタル">
            <VitalsTable patient={patient} />
          </Card>
          <Card title="他院の回答">
            <Answers patient={patient} except={own.id} />
          </Card>
          <Course patient={patient} />
          {!hasImages && images}
        </div>
        <div className="stack">
          {hasImages && images}
          <Card title="傷病者の情報">
            <PatientFacts patient={patient} complaint={false} />
          </Card>
          <FirstAid patient={patient} />
          <Button kind="quiet" onClick={() => window.print()}>
            <Printer />
            この画面を印刷
          </Button>
        </div>
      </div>
    </article>
  );
}
