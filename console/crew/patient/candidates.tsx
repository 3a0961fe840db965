import { useState, type ReactNode } from 'react';
import {
  CrewCandidatesDocument,
  type CrewCandidatesQuery,
  type CrewPatientFragment,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { AnswerBadge } from '../../patient/answers.tsx';
import { Badge, Empty } from '../../ui/blocks.tsx';
import { Button, classes } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { DECLINE_REASONS } from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import { CallButton, RESULTS } from './calls.tsx';
import { AskButton, DestinationButton, OtherHospital } from './destination.tsx';

type Patient = CrewPatientFragment;
type Candidate = NonNullable<NonNullable<CrewCandidatesQuery['patient']>['candidates']>[number];

const AT_FIRST = 5;
// The row says these in its own way.
const SAID_ELSEWHERE = ['ACCEPTED', 'DECLINED', 'DISTANCE'];

function Row({ patient, candidate }: { patient: Patient; candidate: Candidate }): ReactNode {
  const { hospital, available, distanceKm, reasons } = candidate;
  const answer = patient.answers?.find((each) => each.hospital.id === hospital.id);
  const call = patient.enquiries.findLast((each) => each.hospital?.id === hospital.id);
  const isAsked =
    patient.areas?.some(({ code }) => code === hospital.area?.code) ||
    patient.askedHospitals?.some(({ id }) => id === hospital.id);
  const accepts = answer?.decision === 'ACCEPT' && !answer.lapsed;
  const told = reasons.filter(({ code }) => !SAID_ELSEWHERE.includes(code));
  return (
    <li className={classes('card', styles.candidate, accepts && styles.accepts)}>
      <h3>
        {hospital.name}
        {distanceKm !== null && <span className="muted nowrap"> {distanceKm.toFixed(1)}km</span>}
      </h3>
      <p className={styles.answer}>
        {answer ? (
          <AnswerBadge answer={answer} />
        ) : (
          <Badge>{!hospital.isMember ? '電話のみ' : isAsked ? '回答待ち' : '未照会'}</Badge>
        )}
        <span className="small">
          {answer &&
            `${answer.reason ? DECLINE_REASONS[answer.reason] : clockTime(answer.answeredAt)} `}
          {call?.result && `電話: ${RESULTS[call.result]}`}
        </span>
      </p>
      <p className="small muted">
        {told.map(({ message, rulesOut }) => (
          <span key={message} className={classes(rulesOut && styles.warning)}>
            {message}
          </span>
        ))}
      </p>
      <div className={styles.actions}>
        <CallButton
          kind={accepts ? 'go' : available ? 'primary' : undefined}
          hospital={hospital}
          about={patient.id}
        />
        {hospital.isMember && !isAsked && <AskButton patient={patient} hospital={hospital} />}
        <DestinationButton patient={patient} hospital={hospital} />
      </div>
    </li>
  );
}

/** Keeps its order while answers arrive, so that a thumb never dials the wrong hospital. */
function Ranking({ patient, ranked }: { patient: Patient; ranked: Candidate[] }): ReactNode {
  const ids = ranked.map(({ hospital }) => hospital.id);
  const [showsAll, setShowsAll] = useState(false);
  const isWanted = (id: string): boolean =>
    [
      ...(patient.answers ?? []).map(({ hospital }) => hospital),
      ...(patient.askedHospitals ?? []),
    ].some((hospital) => hospital.id === id);
  const [shown, setShown] = useState(() => ids.slice(0, AT_FIRST));
  const added = ids.filter((id) => !shown.includes(id) && (showsAll || isWanted(id)));
  if (added.length > 0) setShown([...shown, ...added]);
  const rows = shown.flatMap((id) => ranked.filter(({ hospital }) => hospital.id === id));
  const isStale = rows.some(
    ({ hospital }, place) => place < AT_FIRST && hospital.id !== ids[place],
  );
  return (
    <>
      <div className="row spread">
        <h2>搬送先の候補</h2>
        <Button kind="quiet" disabled={!isStale} onClick={() => setShown(ids.slice(0, AT_FIRST))}>
          最新の順にする
        </Button>
      </div>
      {rows.length === 0 && <Empty>候補がありません。下のボタンから病院を探してください。</Empty>}
      <ol className="bare stack">
        {rows.map((candidate) => (
          <Row key={candidate.hospital.id} patient={patient} candidate={candidate} />
        ))}
      </ol>
      {rows.length < ranked.length && (
        <Button onClick={() => setShowsAll(true)}>
          残りの候補 {ranked.length - rows.length}件を見る
        </Button>
      )}
    </>
  );
}

export function Candidates({ patient }: { patient: Patient }): ReactNode {
  const read = useRead(
    CrewCandidatesDocument,
    { id: patient.id },
    {
      live: patient.areas?.length ? ['patient', 'answer', 'capacity'] : ['patient', 'answer'],
      areaCodes: patient.areas?.map(({ code }) => code),
    },
  );
  return (
    <section className="stack" aria-label="搬送先の候補">
      <Loaded read={{ ...read, data: read.data?.patient?.candidates ?? undefined }}>
        {(ranked) => <Ranking patient={patient} ranked={ranked} />}
      </Loaded>
      <OtherHospital patient={patient} label="ほかの病院を探す" />
    </section>
  );
}
