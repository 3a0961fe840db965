import { useState, type ReactNode } from 'react';
import { CrewCandidatesDocument, type CrewCandidatesQuery } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { AnswerBadge } from '../../patient/answers.tsx';
import { Badge, Empty } from '../../ui/blocks.tsx';
import { Button, classes } from '../../ui/button.tsx';
import { Loading } from '../../ui/loaded.tsx';
import { DECLINE_REASONS, ENQUIRY_RESULTS } from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import type { ListedHospital } from '../device/holdings.ts';
import { usePhoneBook } from '../device/phone-book.ts';
import { useOverdue } from '../device/use-overdue.ts';
import { CallButton } from './calls.tsx';
import { AskButton, DestinationButton, OtherHospital } from './destination.tsx';
import { repliesOf, type Reply } from './replies.ts';
import type { Case } from './use-patient.ts';

type Candidate = NonNullable<NonNullable<CrewCandidatesQuery['patient']>['candidates']>[number];

const AT_FIRST = 5;
// The row says these in its own way.
const SAID_ELSEWHERE = ['ACCEPTED', 'DECLINED', 'DISTANCE'];

function Said({ reply: { answer, call, says } }: { reply: Reply }): ReactNode {
  const reason = answer?.reason ?? call?.reason;
  const time = answer?.answeredAt ?? call?.startedAt;
  return (
    <>
      {answer ? (
        <AnswerBadge answer={answer} />
      ) : (
        <Badge tone={says ? (says === 'ACCEPT' ? 'good' : 'bad') : 'plain'}>
          電話: {call?.result ? ENQUIRY_RESULTS[call.result] : '結果なし'}
          {call?.lapsed && '（搬送先の変更前）'}
        </Badge>
      )}
      <span className="small">{reason ? DECLINE_REASONS[reason] : time && clockTime(time)}</span>
    </>
  );
}

/** Without `candidate` the hub's ranking is not to be had, nor whether the hospital was asked. */
function Row({
  shown,
  hospital,
  candidate,
}: {
  shown: Case;
  hospital: ListedHospital;
  candidate?: Candidate;
}): ReactNode {
  const { patient } = shown;
  const { available = false, distanceKm = null, reasons = [] } = candidate ?? {};
  const reply = repliesOf(patient).find(({ id }) => id === hospital.id);
  const isAsked =
    patient.areas?.some(({ code }) => code === candidate?.hospital.area?.code) ||
    patient.askedHospitals?.some(({ id }) => id === hospital.id);
  const accepts = reply?.says === 'ACCEPT';
  const silence = !hospital.isMember ? '電話のみ' : isAsked ? '回答待ち' : '未照会';
  const told = reasons.filter(({ code }) => !SAID_ELSEWHERE.includes(code));
  return (
    <li className={classes('card', styles.candidate, accepts && styles.accepts)}>
      <h3>
        {hospital.name}
        {distanceKm !== null && <span className="muted nowrap"> {distanceKm.toFixed(1)}km</span>}
      </h3>
      <p className={styles.answer}>
        {reply && <Said reply={reply} />}
        {!reply && candidate && !patient.closedAt && <Badge>{silence}</Badge>}
        {!reply && !candidate && <span className="small">{hospital.phone}</span>}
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
        {candidate && hospital.isMember && !isAsked && <AskButton {...{ shown, hospital }} />}
        <DestinationButton patient={patient} hospital={hospital} />
      </div>
    </li>
  );
}

/** Keeps its order while answers arrive, so that a thumb never dials the wrong hospital. */
function Ranking({ shown, ranked }: { shown: Case; ranked: Candidate[] }): ReactNode {
  const { patient } = shown;
  const ids = ranked.map(({ hospital }) => hospital.id);
  const [showsAll, setShowsAll] = useState(false);
  const isWanted = (id: string): boolean =>
    [...repliesOf(patient), ...(patient.askedHospitals ?? [])].some(
      (hospital) => hospital.id === id,
    );
  const [order, setOrder] = useState(() => ids.slice(0, AT_FIRST));
  const added = ids.filter((id) => !order.includes(id) && (showsAll || isWanted(id)));
  if (added.length > 0) setOrder([...order, ...added]);
  const rows = order.flatMap((id) => ranked.filter(({ hospital }) => hospital.id === id));
  const isStale = rows.some(
    ({ hospital }, place) => place < AT_FIRST && hospital.id !== ids[place],
  );
  return (
    <>
      <div className="row spread">
        <h2>搬送先の候補</h2>
        <Button kind="quiet" disabled={!isStale} onClick={() => setOrder(ids.slice(0, AT_FIRST))}>
          最新の順にする
        </Button>
      </div>
      {rows.length === 0 && <Empty>候補がありません。下のボタンから病院を探してください。</Empty>}
      <ol className="bare stack">
        {rows.map((candidate) => (
          <Row
            key={candidate.hospital.id}
            {...{ shown, candidate }}
            hospital={candidate.hospital}
          />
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

/** The phone's own list. It too keeps its order, although a call moves a hospital up for next time. */
function UsualHospitals({ shown }: { shown: Case }): ReactNode {
  const book = usePhoneBook();
  const [first] = useState(book);
  const usual = first.length > 0 ? first : book;
  return (
    <>
      <h2>いつもの病院</h2>
      <p className="small muted">受入状況は、つながるまでわかりません。</p>
      <ol className="bare stack">
        {usual.slice(0, AT_FIRST).map((hospital) => (
          <Row key={hospital.id} shown={shown} hospital={hospital} />
        ))}
      </ol>
    </>
  );
}

export function Candidates({ shown }: { shown: Case }): ReactNode {
  const { patient, registration, isStuck } = shown;
  const { data, error } = useRead(
    CrewCandidatesDocument,
    { id: patient.id },
    {
      live: patient.areas?.length ? ['patient', 'answer', 'capacity'] : ['patient', 'answer'],
      areaCodes: patient.areas?.map(({ code }) => code),
      skip: Boolean(registration),
    },
  );
  const ranked = data?.patient?.candidates;
  const isOverdue = useOverdue(!ranked);
  const isAway = isOverdue || isStuck || Boolean(error ?? data);
  return (
    <section className="stack" aria-label="搬送先の候補">
      {ranked && <Ranking shown={shown} ranked={ranked} />}
      {!ranked && (isAway ? <UsualHospitals shown={shown} /> : <Loading />)}
      <OtherHospital shown={shown} label="ほかの病院を探す" />
    </section>
  );
}
