import type { ReactNode } from 'react';
import { NoticesDocument, type NoticeKind } from '../api/graph.generated.ts';
import { tell } from '../api/graph.ts';
import { usePages } from '../api/use-pages.ts';
import { refreshReads } from '../api/use-read.ts';
import { chime } from '../ui/sound.ts';
import { useArrivals } from '../ui/use-arrivals.ts';
import { stillTrue, withoutLink } from '../words/notices.ts';
import { clockTime } from '../words/time.ts';
import { Alert } from './alerts/alert.tsx';
import type { Urgency } from './alerts/raised.ts';
import { OutageAlert } from './connection.tsx';

/** Every other kind is `normal`. */
const URGENCY_OF: Partial<Record<NoticeKind, Urgency>> = {
  HELI_STAND_DOWN: 'high',
  HELI_SERVICE: 'minor',
  PLACED_ELSEWHERE: 'minor',
};

/** Marks notices as seen, for everybody at the organisation. */
export async function dismissNotices(notices: readonly { id: string }[]): Promise<void> {
  await Promise.all(notices.map(({ id }) => tell('noticeDismiss', { noticeId: id })));
  await refreshReads();
}

/** The notices of these kinds, each in sight until somebody at the organisation has seen it. */
export function Notices({ kinds }: { kinds: readonly NoticeKind[] }): ReactNode {
  const { data } = usePages(NoticesDocument, {}, ({ notices }) => notices, {
    live: ['notice'],
    all: true,
  });
  const shown = data && stillTrue(data).filter(({ kind }) => kinds.includes(kind));
  useArrivals(shown, () => chime('news'));
  const notices = shown?.map((notice) => (
    <Alert
      key={notice.id}
      urgency={URGENCY_OF[notice.kind] ?? 'normal'}
      at={notice.createdAt}
      onDismiss={() => dismissNotices([notice])}
    >
      <strong>{clockTime(notice.createdAt)}</strong> {withoutLink(notice.text)}
    </Alert>
  ));
  return (
    <>
      <OutageAlert of="messaging" />
      {notices}
    </>
  );
}
