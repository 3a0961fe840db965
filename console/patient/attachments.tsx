import { ChevronLeft, ChevronRight, Play, ZoomIn, ZoomOut } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AttachmentsFragment } from '../api/graph.generated.ts';
import { linkTo } from '../api/http.ts';
import { Callout } from '../ui/blocks.tsx';
import { Button, classes } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { clockTime } from '../words/time.ts';
import styles from './patient.module.css';

export type Attachment = AttachmentsFragment['attachments'][number];

function captionOf({ kind, isDocument, uploadedAt }: Attachment): string {
  const what = isDocument ? '書類' : kind === 'VIDEO' ? '動画' : '写真';
  return `${what} ${clockTime(uploadedAt)}`;
}

function Enlarged({ attachment, zoomed }: { attachment: Attachment; zoomed: boolean }): ReactNode {
  const [failed, setFailed] = useState(false);
  const source = { src: linkTo(`attachments/${attachment.id}`), onError: () => setFailed(true) };
  if (failed)
    return (
      <Callout
        tone="bad"
        action={<Button onClick={() => setFailed(false)}>もう一度読み込む</Button>}
      >
        表示できません。通信が切れているか、この端末では再生できない形式です。
      </Callout>
    );
  return (
    <div className={classes(styles.enlarged, zoomed && styles.zoomed)} tabIndex={0}>
      {attachment.kind === 'VIDEO' ? (
        <video {...source} controls playsInline />
      ) : (
        <img {...source} alt={captionOf(attachment)} />
      )}
    </div>
  );
}

/** Thumbnails that enlarge over the screen, without leaving it. */
export function Attachments({
  patient: { attachments },
  action,
}: {
  patient: AttachmentsFragment;
  /** Put under the enlarged one, such as a button to delete it. */
  action?: (attachment: Attachment) => ReactNode;
}): ReactNode {
  const [view, setView] = useState<{ id: string; zoomed?: boolean }>();
  if (attachments.length === 0) return <p className="muted">写真・動画はまだありません。</p>;
  const index = attachments.findIndex(({ id }) => id === view?.id);
  const open = attachments[index];
  const turn = (by: number): void => setView(attachments.at((index + by) % attachments.length));
  return (
    <>
      <ul className={classes('bare', styles.thumbnails)}>
        {attachments.map((attachment) => (
          <li key={attachment.id}>
            <button type="button" aria-haspopup="dialog" onClick={() => setView(attachment)}>
              {attachment.kind === 'VIDEO' ? (
                <Play />
              ) : (
                <img src={linkTo(`attachments/${attachment.id}/thumbnail`)} alt="" />
              )}
              {captionOf(attachment)}
            </button>
          </li>
        ))}
      </ul>
      {open && (
        <Dialog
          broad
          title={`${captionOf(open)}（${index + 1}/${attachments.length}）`}
          onClose={() => setView(undefined)}
        >
          <Enlarged key={open.id} attachment={open} zoomed={Boolean(view?.zoomed)} />
          <div className="row">
            {attachments.length > 1 && (
              <>
                <Button onClick={() => turn(-1)}>
                  <ChevronLeft />
                  前へ
                </Button>
                <Button onClick={() => turn(1)}>
                  次へ
                  <ChevronRight />
                </Button>
              </>
            )}
            {open.kind === 'IMAGE' && (
              <Button onClick={() => setView({ id: open.id, zoomed: !view?.zoomed })}>
                {view?.zoomed ? <ZoomOut /> : <ZoomIn />}
                {view?.zoomed ? '全体を見る' : 'さらに拡大'}
              </Button>
            )}
            {action?.(open)}
          </div>
        </Dialog>
      )}
    </>
  );
}
