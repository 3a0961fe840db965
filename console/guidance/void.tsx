import type { ReactNode } from 'react';
import type { GuidanceWholeFragment } from '../api/graph.generated.ts';
import { WriteButton, WriteDialog } from '../ui/writes.tsx';

/** Takes a log that was made in error out of the counts, or puts it back. */
export function VoidButton({ log }: { log: GuidanceWholeFragment }): ReactNode {
  const { id: logId, voidedAt, state, review } = log;
  if (state === 'OPEN') return null;
  if (voidedAt)
    return (
      <WriteButton mutation="guidanceLogRestore" input={{ logId }} done="記録を戻しました">
        取り消しを戻す
      </WriteButton>
    );
  return (
    <WriteDialog
      mutation="guidanceLogVoid"
      label="記録を取り消す"
      title="この記録を取り消しますか"
      opener={{ kind: 'wary' }}
      look={{ kind: 'danger' }}
      submit="取り消す"
      done="記録を取り消しました"
      input={() => ({ logId })}
    >
      <p>
        二重の入力や事案の取り違えのときに使います。件数と統計から除かれ、救急隊や医療機関にも表示されなくなります。記録の一覧には残り、あとから戻せます。
      </p>
      {review?.submittedAt && <p>協議会に提出済みの写しは残ります。協議会に連絡してください。</p>}
    </WriteDialog>
  );
}
