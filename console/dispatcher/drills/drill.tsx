import type { ReactNode } from 'react';
import {
  DispatcherCallDocument,
  DispatcherDrillDocument,
  type DispatcherDrillFragment,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { Checkpoints } from '../../guidance/checkpoints.tsx';
import { GuidanceRecord } from '../../guidance/record.tsx';
import { useViewer } from '../../shell/viewer.ts';
import { Card, Empty, Page } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import styles from '../call/call.module.css';
import { Details } from '../call/details.tsx';
import { useDrillGuard } from '../new-call.tsx';
import { Guidance } from '../session/guidance.tsx';
import { usePolling } from './use-polling.ts';

function Script({
  scenario,
}: {
  scenario: NonNullable<DispatcherDrillFragment['scenario']>;
}): ReactNode {
  return (
    <Card title={`想定：${scenario.title}`}>
      <p>{scenario.setting}</p>
      <p className="muted small">通報者役：{scenario.callerRules.join('')}</p>
      {scenario.cues.map(({ when, says }) => (
        <p key={when}>
          <strong>{when}</strong>
          <br />
          {says}
        </p>
      ))}
    </Card>
  );
}

function Run({ drill }: { drill: DispatcherDrillFragment }): ReactNode {
  const { id, trainee, scenario, finishedAt } = drill;
  const isTrainee = useViewer().id === trainee.accountId;
  const { data, error } = useRead(
    DispatcherCallDocument,
    { id: drill.incidentId },
    { live: ['guidance', 'incident'] },
  );
  usePolling(isTrainee && !finishedAt);
  const finish = !isTrainee && !finishedAt && (
    <WriteDialog
      mutation="guidanceDrillScore"
      label="訓練を終える"
      title="訓練を終えますか"
      opener={{ kind: 'primary' }}
      submit="終えて結果を見せる"
      input={() => ({ drillId: id, finish: true })}
    >
      <p>{trainee.name}さんに想定と評価が表示されます。採点はあとからも直せます。</p>
    </WriteDialog>
  );
  const incident = data?.incident;
  return (
    <Page title={`${trainee.name}さんの訓練`} actions={finish}>
      <p className={styles.drill}>
        {finishedAt ? '終了した訓練です。' : 'これは訓練です。'}
        救急隊や病院には届かず、統計にも入りません。
      </p>
      {!incident && (
        <Loaded read={{ data, error }}>
          {() => <Empty>この訓練の事案は見つかりません。</Empty>}
        </Loaded>
      )}
      {incident && finishedAt && (
        <>
          <div className="columns">
            <Checkpoints drill={drill} scores={!isTrainee} />
            {scenario && <Script scenario={scenario} />}
          </div>
          {incident.guidanceLogs?.map((log) => (
            <GuidanceRecord key={log.id} id={log.id} />
          ))}
        </>
      )}
      {incident && !finishedAt && isTrainee && (
        <div className={styles.desk}>
          <Guidance incident={incident} />
          <Details incident={incident} />
        </div>
      )}
      {incident && !finishedAt && scenario && (
        <div className="columns">
          <div className="stack">
            <Script scenario={scenario} />
            <Guidance incident={incident} mayStart={false} />
          </div>
          <Checkpoints drill={drill} scores />
        </div>
      )}
    </Page>
  );
}

/** The trainee gets the screen of a real call. The trainer watches it, with the script and the checkpoints. */
export function Drill({ id }: { id: string }): ReactNode {
  const read = useRead(DispatcherDrillDocument, { id }, { live: ['guidance'] });
  useDrillGuard(!read.data?.guidanceDrill?.finishedAt);
  if (read.data?.guidanceDrill) return <Run drill={read.data.guidanceDrill} />;
  return (
    <Page title="訓練">
      <Loaded read={read}>{() => <Empty>この訓練は見つかりません。</Empty>}</Loaded>
    </Page>
  );
}
