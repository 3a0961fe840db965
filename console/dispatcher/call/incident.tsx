import { useEffect, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { DispatcherCallDocument, type DispatcherCallFragment } from '../../api/graph.generated.ts';
import { problemOf } from '../../api/http.ts';
import { useRead } from '../../api/use-read.ts';
import { Outage } from '../../shell/connection.tsx';
import { Badge, Callout, Empty, Page } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { nearTime } from '../../words/near-time.ts';
import { KeyButton } from '../keys.tsx';
import { useDrillGuard } from '../new-call.tsx';
import { Guidance } from '../session/guidance.tsx';
import { blankIncident, incidentIdOf, takenCall } from '../taken-calls.ts';
import styles from './call.module.css';
import { CloseButton } from './close.tsx';
import { Crews } from './crews.tsx';
import { Details } from './details.tsx';
import { Heli } from './heli.tsx';
import { Patients } from './patients.tsx';
import { Records } from './records.tsx';

/** While it is opening, the screen takes the call's text, crews and guidance, and sends them afterwards. */
function Call({
  incident,
  isOpening = false,
  problem,
}: {
  incident: DispatcherCallFragment;
  isOpening?: boolean;
  problem?: string;
}): ReactNode {
  const [, navigate] = useLocation();
  const { number, closedAt, erasedAt } = incident;
  useDrillGuard(incident.drill);
  const actions = (
    <>
      {number && <span>事案番号 {number}</span>}
      {incident.drill && <Badge tone="warn">訓練</Badge>}
      {incident.massCasualty && <Badge tone="bad">多数傷病者</Badge>}
      <KeyButton shortcut="L" onPress={() => navigate('/incidents')}>
        一覧へ
      </KeyButton>
      {isOpening && !problem && <Badge tone="warn">事案を登録中：入力は続けられます</Badge>}
      {closedAt && <Badge>{nearTime(closedAt)} 終了（隊を加えると再開します）</Badge>}
      {!closedAt && !isOpening && <CloseButton incident={incident} />}
    </>
  );
  return (
    <Page
      title={`${nearTime(incident.calledAt ?? incident.openedAt)} 覚知の事案`}
      actions={actions}
    >
      {problem && <Callout tone="bad">事案を登録できませんでした。{problem}</Callout>}
      {erasedAt && <Callout>保存期間が過ぎたため、場所と通報内容は消去されています。</Callout>}
      <div className={styles.desk}>
        <div className="stack">
          <Guidance incident={incident} mayStart={!closedAt} />
          <Outage of="guidance" />
        </div>
        <div className="stack">
          <Outage of="heli" />
          <Heli incident={incident} isOpening={isOpening} />
          <Details incident={incident} isOpening={isOpening} />
          <Crews incident={incident} />
          {!isOpening && <Patients incident={incident} />}
          {!isOpening && <Records incident={incident} />}
        </div>
      </div>
    </Page>
  );
}

/** `id` is an incident's, or the key of a call that has just been taken. */
export function Incident({ id }: { id: string }): ReactNode {
  const [, navigate] = useLocation();
  const [taken] = useState(() => (takenCall(id)?.key === id ? takenCall(id) : undefined));
  const [problem, setProblem] = useState<string>();
  const hasId = id !== taken?.key;
  useEffect(() => {
    if (hasId) return;
    let isShown = true;
    incidentIdOf(id).then(
      (incidentId) => isShown && navigate(`/incidents/${incidentId}`, { replace: true }),
      (thrown: unknown) => setProblem(problemOf(thrown).message),
    );
    return () => void (isShown = false);
  }, [id, hasId, navigate]);
  const { data, error } = useRead(
    DispatcherCallDocument,
    { id },
    { live: ['incident', 'guidance', 'heli'], skip: !hasId },
  );
  if (data?.incident) return <Call incident={data.incident} />;
  if (taken && !data && error?.mayPass !== false)
    return <Call incident={blankIncident(taken)} isOpening problem={problem} />;
  return (
    <Page title="事案">
      <Loaded read={{ data, error }}>{() => <Empty>この事案は見つかりません。</Empty>}</Loaded>
    </Page>
  );
}
