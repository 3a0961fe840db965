import type { ReactNode } from 'react';
import { MissionOperationsDocument } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { useFleet } from '../mission/fleet.tsx';
import { useViewer } from '../shell/viewer.ts';
import { Callout } from '../ui/blocks.tsx';
import { LinkButton } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Fleet } from './aircraft.tsx';
import { CutOffs } from './cut-offs.tsx';

function ActiveOperations(): ReactNode {
  const own = useViewer().organisation?.id;
  const { data } = usePages(
    MissionOperationsDocument,
    { status: 'ACTIVE' },
    ({ heliOperations }) => heliOperations,
    { live: ['heli'], all: true },
  );
  return data
    ?.filter(({ operator }) => operator?.id === own)
    .map(({ id, name, kind }) => (
      <Callout
        key={id}
        tone="warn"
        action={<LinkButton href="/operations">災害運用を見る</LinkButton>}
      >
        <strong>{name}</strong>:{' '}
        {kind === 'COVER' ? '運航範囲を広げています。' : '通常運航を停止しています。'}
      </Callout>
    ));
}

/** Whether the service can fly now: its aircraft, any disaster operation, and today's cut-offs. */
export function Readiness(): ReactNode {
  return (
    <Loaded
      read={useFleet()}
      empty="機体が登録されていません。システム管理者に登録を依頼してください。"
    >
      {(fleet) => (
        <>
          <Fleet fleet={fleet} />
          <ActiveOperations />
          {[...new Map(fleet.map(({ plan }) => [plan?.key, plan])).values()].map(
            (plan) => plan && <CutOffs key={plan.key} plan={plan} />,
          )}
        </>
      )}
    </Loaded>
  );
}
