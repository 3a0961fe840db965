import type { ReactNode } from 'react';
import { NoticesDocument, type NoticeKind } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { Callout } from '../ui/blocks.tsx';
import { chime } from '../ui/sound.ts';
import { useArrivals } from '../ui/use-arrivals.ts';
import { WriteButton } from '../ui/writes.tsx';
import { stillTrue, withoutLink } from '../words/notices.ts';
import { clockTime } from '../words/time.ts';
import { Outage } from './connection.tsx';

/** The notices of these kinds, each in sight until somebody at the organisation has seen it. */
export function Notices({ kinds }: { kinds: readonly NoticeKind[] }): ReactNode {
  const { data } = usePages(NoticesDocument, {}, ({ notices }) => notices, {
    live: ['notice'],
    all: true,
  });
  const shown = data && stillTrue(data).filter(({ kind }) => kinds.includes(kind));
  useArrivals(shown, () => chime('news'));
  const notices = shown?.map(({ id, text, createdAt, staysUntilDismissed }) => (
    <Callout
      key={id}
      tone={staysUntilDismissed ? 'bad' : 'warn'}
      action={
        <WriteButton mutation="noticeDismiss" input={{ noticeId: id }}>
          確認しました
        </WriteButton>
      }
    >
      <strong>{clockTime(createdAt)}</strong> {withoutLink(text)}
    </Callout>
  ));
  return (
    <>
      <Outage of="messaging" />
      {notices}
    </>
  );
}
