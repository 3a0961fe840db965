import { useContext, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { now } from '../api/clock.ts';
import {
  DispatcherNoticesDocument,
  DispatcherOpenSessionsDocument,
  type DispatcherNoticesQuery,
  type NoticeKind,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { exactTime } from '../guidance/seconds.ts';
import { named, TOPICS } from '../guidance/words.ts';
import { Alert } from '../shell/alerts/alert.tsx';
import type { Urgency } from '../shell/alerts/raised.ts';
import { OutageAlert } from '../shell/connection.tsx';
import { dismissNotices } from '../shell/notices.tsx';
import { useViewer } from '../shell/viewer.ts';
import { LinkButton } from '../ui/button.tsx';
import { groupBy } from '../ui/group-by.ts';
import { chime } from '../ui/sound.ts';
import { useArrivals } from '../ui/use-arrivals.ts';
import { withoutLink } from '../words/notices.ts';
import { clockTime, minutesBetween } from '../words/time.ts';
import { OpenIncidents } from './department.ts';
import { promptOf } from './heli-prompt.ts';
import { KeyButton } from './keys.tsx';

// A mission's progress stays on its own page, so old news of it need not pile up here.
const PROGRESS_MINUTES = 60;

/** Every other kind is `normal`. */
const URGENCY_OF: Partial<Record<NoticeKind, Urgency>> = {
  HELI_PROMPT: 'high',
  HELI_STAND_DOWN: 'high',
  HELI_MISSION: 'minor',
  HELI_SERVICE: 'minor',
};

type Notice = DispatcherNoticesQuery['notices']['nodes'][number];

/** `shownId` is the incident on the screen, which says these things itself. */
type Props = { shownId: string | undefined };

/** The newest notice about one thing. Seeing it dismisses the earlier ones too. */
function Subject({ notices, isOnCall }: { notices: Notice[]; isOnCall: boolean }): ReactNode {
  const incidents = useContext(OpenIncidents).data;
  if (!notices[0]) return null;
  const { kind, text, createdAt, missionId, incidentId } = notices[0];
  const urgency = URGENCY_OF[kind] ?? 'normal';
  // Minor news waits, so that it does not push the words to say down the screen.
  if (isOnCall && urgency === 'minor') return null;
  // A notice may go out as an SMS, and so does not name the place.
  const place = incidents?.find(
    ({ id, missions }) =>
      id === incidentId || missions?.some((mission) => mission.id === missionId),
  )?.address;
  const action = missionId ? (
    <LinkButton href={`/missions/${missionId}`}>ヘリの状況</LinkButton>
  ) : (
    incidentId && (
      <LinkButton kind="strong" href={`/incidents/${incidentId}`}>
        事案を開く
      </LinkButton>
    )
  );
  return (
    <Alert
      urgency={urgency}
      at={createdAt}
      action={action}
      onDismiss={() => dismissNotices(notices)}
    >
      <strong>
        {clockTime(createdAt)} {place}
      </strong>{' '}
      {withoutLink(text)}
    </Alert>
  );
}

/** Notices about the helicopter: of each mission the latest, and the prompts that are still due. */
export function HeliNews({ shownId, isOnCall }: Props & { isOnCall: boolean }): ReactNode {
  const due = useContext(OpenIncidents).data?.filter(
    (each) => each.id !== shownId && promptOf(each).length > 0,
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
  const subjects = groupBy(
    shown ?? [],
    ({ id, missionId, incidentId }) => missionId ?? incidentId ?? id,
  );
  return (
    <>
      <OutageAlert of="messaging" />
      {[...subjects].map(([subject, notices]) => (
        <Subject key={subject} notices={notices} isOnCall={isOnCall} />
      ))}
    </>
  );
}

/** Leads back to the viewer's own guidance, which is also how one that was left open gets ended. */
export function StillGuiding({ shownId }: Props): ReactNode {
  const viewer = useViewer();
  const [, navigate] = useLocation();
  const { data } = usePages(DispatcherOpenSessionsDocument, {}, (read) => read.guidanceLogs, {
    live: ['guidance', 'incident'],
    all: true,
  });
  const own = data?.filter(
    ({ instructorId, incident }) => instructorId === viewer.id && incident?.id !== shownId,
  );
  return own?.map(
    ({ id, calledAt, topics, incident }, place) =>
      incident && (
        <Alert
          key={id}
          urgency="high"
          tone="warn"
          action={
            <KeyButton
              shortcut={place === 0 ? 'P' : undefined}
              onPress={() => navigate(`/incidents/${incident.id}`)}
            >
              指導に戻る
            </KeyButton>
          }
        >
          <strong>
            口頭指導中：{incident.address ?? incident.callText?.slice(0, 20) ?? '場所は未入力'}
          </strong>{' '}
          {named(TOPICS, topics) || '聴取中'}（{exactTime(calledAt)} 覚知
          {incident.number && ` ${incident.number}`}）
        </Alert>
      ),
  );
}
