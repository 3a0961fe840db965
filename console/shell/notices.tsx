import type { ReactNode } from 'react';
import { NoticesDocument, type NoticeKind, type NoticesQuery } from '../api/graph.generated.ts';
import { tell } from '../api/graph.ts';
import { usePages } from '../api/use-pages.ts';
import { refreshReads } from '../api/use-read.ts';
import { LinkButton } from '../ui/button.tsx';
import { chime } from '../ui/sound.ts';
import { useArrivals } from '../ui/use-arrivals.ts';
import { stillTrue, withoutLink } from '../words/notices.ts';
import { clockTime } from '../words/time.ts';
import { Alert } from './alerts/alert.tsx';
import type { Urgency } from './alerts/raised.ts';
import { OutageAlert } from './connection.tsx';

export type Notice = NoticesQuery['notices']['nodes'][number];

/** Every other kind is `normal`. */
const URGENCY_OF: Partial<Record<NoticeKind, Urgency>> = {
  HELI_STAND_DOWN: 'high',
  HANDED_OVER: 'minor',
  HELI_SERVICE: 'minor',
  PLACED_ELSEWHERE: 'minor',
};

/** Marks notices as seen, for everybody at the organisation. */
export async function dismissNotices(notices: readonly { id: string }[]): Promise<void> {
  await Promise.all(notices.map(({ id }) => tell('noticeDismiss', { noticeId: id })));
  await refreshReads();
}

/** What nobody at the organisation has dismissed, newest first. */
export function useNotices(): Notice[] | undefined {
  return usePages(NoticesDocument, {}, ({ notices }) => notices, { live: ['notice'], all: true })
    .data;
}

interface Kinds {
  kinds: readonly NoticeKind[];
}

/** The notices of these kinds, each in sight until somebody at the organisation has seen it. */
export function NoticeAlerts({
  notices,
  kinds,
}: Kinds & { notices: readonly Notice[] | undefined }): ReactNode {
  const shown = notices && stillTrue(notices).filter(({ kind }) => kinds.includes(kind));
  useArrivals(
    shown?.filter(({ kind }) => kind !== 'HANDED_OVER'),
    () => chime('news'),
  );
  return (
    <>
      <OutageAlert of="messaging" />
      {shown?.map((notice) => (
        <Alert
          key={notice.id}
          urgency={URGENCY_OF[notice.kind] ?? 'normal'}
          tone={notice.staysUntilDismissed ? 'bad' : undefined}
          at={notice.createdAt}
          action={
            notice.kind === 'HANDED_OVER' && <LinkButton href="/own">自院の患者を見る</LinkButton>
          }
          onDismiss={() => dismissNotices([notice])}
        >
          <strong>{clockTime(notice.createdAt)}</strong> {withoutLink(notice.text)}
        </Alert>
      ))}
    </>
  );
}

/** For screens that have no other use for the notices. */
export function Notices({ kinds }: Kinds): ReactNode {
  return <NoticeAlerts notices={useNotices()} kinds={kinds} />;
}
