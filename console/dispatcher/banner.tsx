import { useContext, type ReactNode } from 'react';
import { now } from '../api/clock.ts';
import { DispatcherNoticesDocument, type DispatcherNoticesQuery } from '../api/graph.generated.ts';
import { tell } from '../api/graph.ts';
import { usePages } from '../api/use-pages.ts';
import { refreshReads } from '../api/use-read.ts';
import { useAttempt } from '../api/use-write.ts';
import { Outage } from '../shell/connection.tsx';
import { useViewer } from '../shell/viewer.ts';
import { Callout } from '../ui/blocks.tsx';
import { Button, LinkButton } from '../ui/button.tsx';
import { chime } from '../ui/sound.ts';
import { toastProblems } from '../ui/toasts.tsx';
import { useArrivals } from '../ui/use-arrivals.ts';
import { withoutLink } from '../words/notices.ts';
import { clockTime, minutesBetween } from '../words/time.ts';
import { OpenIncidents } from './department.ts';
import { promptOf } from './heli-prompt.ts';

// A mission's progress stays on its own page, so old news of it need not pile up here.
const PROGRESS_MINUTES = 60;

type Notice = DispatcherNoticesQuery['notices']['nodes'][number];

/** The newest notice about one thing. Seeing it dismisses the earlier ones too. */
function Subject({ notices }: { notices: readonly Notice[] }): ReactNode {
  const dismissal = useAttempt(async () => {
    await Promise.all(notices.map(({ id }) => tell('noticeDismiss', { noticeId: id })));
    await refreshReads();
  }, toastProblems);
  if (!notices[0]) return null;
  const { kind, text, createdAt, missionId, incidentId } = notices[0];
  const action = (
    <>
      {missionId && <LinkButton href={`/missions/${missionId}`}>ヘリの状況</LinkButton>}
      {!missionId && incidentId && (
        <LinkButton kind="strong" href={`/incidents/${incidentId}`}>
          事案を開く
        </LinkButton>
      )}
      <Button pending={dismissal.pending} onClick={() => void dismissal.run()}>
        確認しました
      </Button>
    </>
  );
  return (
    <Callout
      tone={kind === 'HELI_MISSION' ? 'info' : kind === 'HELI_STAND_DOWN' ? 'bad' : 'warn'}
      action={action}
    >
      <strong>{clockTime(createdAt)}</strong> {withoutLink(text)}
    </Callout>
  );
}

/** Notices about the helicopter: of each mission the latest, and the prompts that are still due. */
export function HeliNews({ except }: { except?: string }): ReactNode {
  const due = useContext(OpenIncidents).data?.filter(
    (each) => each.id !== except && promptOf(each).length > 0,
  );
  const { data } = usePages(DispatcherNoticesDocument, {}, ({ notices }) => notices, {
    live: ['notice'],
    all: true,
  });
  const heli = data?.filter(({ kind }) => kind.startsWith('HELI_'));
  useArrivals(
    heli?.filter(({ kind }) => kind !== 'HELI_PROMPT'),
    () => chime('news'),
  );
  const shown = heli?.filter(({ kind, incidentId, createdAt }) => {
    if (kind === 'HELI_MISSION') return minutesBetween(createdAt, now()) < PROGRESS_MINUTES;
    return kind !== 'HELI_PROMPT' || due?.some(({ id }) => id === incidentId);
  });
  const subjects = Map.groupBy(
    shown ?? [],
    ({ id, missionId, incidentId }) => missionId ?? incidentId ?? id,
  );
  return (
    <>
      <Outage of="messaging" />
      {[...subjects].map(([subject, notices]) => (
        <Subject key={subject} notices={notices} />
      ))}
    </>
  );
}

/** Leads back to the viewer's own guidance, which is also how one that was left open gets ended. */
export function StillGuiding(): ReactNode {
  const viewer = useViewer();
  const own = useContext(OpenIncidents).data?.filter(({ guidanceLogs }) =>
    guidanceLogs?.some(({ state, instructorId }) => state === 'OPEN' && instructorId === viewer.id),
  );
  return own?.map(({ id, calledAt, openedAt }) => (
    <Callout
      key={id}
      tone="warn"
      action={<LinkButton href={`/incidents/${id}`}>指導に戻る</LinkButton>}
    >
      <strong>{clockTime(calledAt ?? openedAt)}</strong> 覚知の事案で、口頭指導が続いています。
    </Callout>
  ));
}
