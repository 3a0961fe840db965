import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { DispatcherCallDocument, type DispatcherCallFragment } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { Outage } from '../../shell/connection.tsx';
import { Badge, Callout, Empty, Page } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { nearTime } from '../../words/near-time.ts';
import { HeliNews } from '../banner.tsx';
import { KeyButton } from '../keys.tsx';
import { Guidance } from '../session/guidance.tsx';
import styles from './call.module.css';
import { Crews } from './crews.tsx';
import { Details } from './details.tsx';
import { Heli } from './heli.tsx';
import { Patients } from './patients.tsx';
import { Records } from './records.tsx';

function Call({ incident }: { incident: DispatcherCallFragment }): ReactNode {
  const [, navigate] = useLocation();
  const { id, number, closedAt, erasedAt } = incident;
  const actions = (
    <>
      {number && <span>事案番号 {number}</span>}
      {incident.drill && <Badge tone="warn">訓練</Badge>}
      {incident.massCasualty && <Badge tone="bad">多数傷病者</Badge>}
      <KeyButton shortcut="L" onPress={() => navigate('/incidents')}>
        一覧へ
      </KeyButton>
      {closedAt ? (
        <Badge>{nearTime(closedAt)} 終了（隊を加えると再開します）</Badge>
      ) : (
        <WriteDialog
          mutation="incidentClose"
          label="事案を終了"
          title="事案を終了しますか"
          submit="終了する"
          done="事案を終了しました"
          input={() => ({ incidentId: id })}
        >
          <p>
            誤報や不搬送などのときに終了します。出動中の隊は、この事案から外れます。搬送した事案は、引継ぎが済むと自動で終了します。
          </p>
        </WriteDialog>
      )}
    </>
  );
  return (
    <Page
      title={`${nearTime(incident.calledAt ?? incident.openedAt)} 覚知の事案`}
      actions={actions}
    >
      {erasedAt && <Callout>保存期間が過ぎたため、場所と通報内容は消去されています。</Callout>}
      <div className={styles.desk}>
        <div className="stack">
          <Guidance incident={incident} mayStart={!closedAt} />
          <Outage of="guidance" />
          <HeliNews except={id} />
        </div>
        <div className="stack">
          <Outage of="heli" />
          <Heli incident={incident} />
          <Details incident={incident} />
          <Crews incident={incident} />
          <Patients id={id} />
          <Records incident={incident} />
        </div>
      </div>
    </Page>
  );
}

export function Incident({ id }: { id: string }): ReactNode {
  const { data, error } = useRead(
    DispatcherCallDocument,
    { id },
    { live: ['incident', 'guidance', 'heli'] },
  );
  if (data?.incident) return <Call incident={data.incident} />;
  return (
    <Page title="事案">
      <Loaded read={{ data, error }}>{() => <Empty>この事案は見つかりません。</Empty>}</Loaded>
    </Page>
  );
}
