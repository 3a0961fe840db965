import type { ReactNode } from 'react';
import type { Pages } from '../api/use-pages.ts';
import type { Read } from '../api/use-read.ts';
import { Callout, Empty } from './blocks.tsx';
import { Button } from './button.tsx';

export function Loading(): ReactNode {
  return (
    <p className="empty" role="status" data-loading>
      読み込み中…
    </p>
  );
}

/** Shows a read once it is answered, with what went wrong, and a button for a list's next page. */
export function Loaded<Data>({
  read,
  empty,
  children,
}: {
  read: Read<Data> & Partial<Pick<Pages<unknown>, 'more'>>;
  /** Said in place of a list with nothing in it. */
  empty?: string;
  children: (data: Data) => ReactNode;
}): ReactNode {
  const { data, error, more } = read;
  if (data === undefined)
    return error ? <Callout tone="bad">{error.message}</Callout> : <Loading />;
  return (
    <>
      {error && error.code !== 'UNREACHABLE' && (
        <Callout tone="warn">一部の情報を表示できません。{error.message}</Callout>
      )}
      {empty && Array.isArray(data) && data.length === 0 ? <Empty>{empty}</Empty> : children(data)}
      {more && <Button onClick={more}>続きを表示</Button>}
    </>
  );
}
