// The screens that a crew shares with other roles. They are fetched only when opened.
import { Helicopter } from 'lucide-react';
import { lazy, type ComponentType, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { CrewMissionsDocument } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Alert } from '../shell/alerts/alert.tsx';
import { Callout, Page } from '../ui/blocks.tsx';
import { Button, LinkButton } from '../ui/button.tsx';

function NeedsSignal(): ReactNode {
  return (
    <Callout tone="bad" action={<Button onClick={() => location.reload()}>再読み込み</Button>}>
      この画面を読み込めません。電波を確かめて、再読み込みしてください。
    </Callout>
  );
}

/** One that cannot be fetched must not take the crew's own screens down with it. */
function fetched<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => ({ default: await load().catch(() => NeedsSignal) }));
}

export const Mission = fetched(async () => (await import('../mission/view.tsx')).MissionView);
const Request = fetched(async () => (await import('../mission/request.tsx')).MissionRequest);
const Log = fetched(async () => (await import('../guidance/record.tsx')).GuidanceRecord);

export function HeliRequest({ incidentId }: { incidentId: string }): ReactNode {
  return (
    <Page title="ドクターヘリの要請" narrow>
      <Request incidentId={incidentId} />
    </Page>
  );
}

export function GuidanceLog({ id }: { id: string }): ReactNode {
  return (
    <Page
      title="口頭指導の記録"
      narrow
      actions={<Button onClick={() => history.back()}>戻る</Button>}
    >
      <Log id={id} />
    </Page>
  );
}

/** On every screen, for as long as a helicopter is coming for this crew. */
export function MissionAlert(): ReactNode {
  const { data } = useRead(CrewMissionsDocument, {}, { live: ['heli'] });
  const [location] = useLocation();
  return [...(data?.missions.nodes ?? []), ...(data?.drills.nodes ?? [])]
    .filter(({ id }) => location !== `/missions/${id}`)
    .map(({ id, number, drill }) => (
      <Alert key={id} urgency="normal" tone="info">
        <LinkButton kind="quiet" href={`/missions/${id}`}>
          <Helicopter />
          {drill && '【訓練】'}ドクターヘリ {number} の状況
        </LinkButton>
      </Alert>
    ));
}
