import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import {
  DispatcherDrillStartDocument,
  DispatcherScenariosDocument,
  type GuidanceListedDrillFragment,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { DrillTable, useDrills } from '../../guidance/drills.tsx';
import { asOptions, useRoster } from '../../guidance/roster.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Card, Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Choice } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { useDrillGuard } from '../new-call.tsx';
import { usePolling } from './use-polling.ts';

function DrillFields(): ReactNode {
  const viewer = useViewer();
  const roster = useRoster();
  return (
    <>
      <p>あなたが通報者役と採点をします。訓練を受ける人には、終わるまで想定が見えません。</p>
      <Loaded read={useRead(DispatcherScenariosDocument, {})}>
        {({ guidanceScenarios }) => (
          <Choice
            name="scenario"
            label="想定（すべて架空）"
            required
            options={guidanceScenarios.map(({ key, title }) => [key, title] as const)}
          />
        )}
      </Loaded>
      <Loaded
        read={{ ...roster, data: roster.data?.filter(({ accountId }) => accountId !== viewer.id) }}
        empty="名簿にほかの指令員がいません。消防本部の担当者に登録を依頼してください。"
      >
        {(others) => (
          <Choice name="traineeId" label="訓練を受ける人" required options={asOptions(others)} />
        )}
      </Loaded>
    </>
  );
}

export function Drills(): ReactNode {
  const viewer = useViewer();
  const [, navigate] = useLocation();
  const drills = useDrills();
  const awaitsViewer = ({ trainee, finishedAt }: GuidanceListedDrillFragment): boolean =>
    trainee.accountId === viewer.id && !finishedAt;
  useDrillGuard(drills.data?.some(awaitsViewer) ?? false);
  usePolling(true);
  const begin = (
    <WriteDialog
      mutation={DispatcherDrillStartDocument}
      label="訓練を出題する"
      title="訓練の出題"
      opener={{ kind: 'primary' }}
      submit="訓練を始める"
      input={(values) => ({
        scenario: values.given('scenario'),
        traineeId: values.given('traineeId'),
      })}
      onDone={({ drill }) => drill && navigate(`/drills/${drill.id}`)}
    >
      <DrillFields />
    </WriteDialog>
  );
  return (
    <Page title="口頭指導の訓練" actions={begin}>
      <Card title="これまでの訓練">
        <DrillTable
          drills={drills}
          action={(drill) =>
            awaitsViewer(drill) ? (
              <LinkButton kind="primary" href={`/drills/${drill.id}`}>
                訓練の通報を受ける
              </LinkButton>
            ) : (
              <LinkButton href={`/drills/${drill.id}`}>開く</LinkButton>
            )
          }
        />
      </Card>
    </Page>
  );
}
