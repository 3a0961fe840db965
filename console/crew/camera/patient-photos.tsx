import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import type { AttachmentsFragment } from '../../api/graph.generated.ts';
import { useStore } from '../../api/store.ts';
import { Attachments, type Attachment } from '../../patient/attachments.tsx';
import { Badge, Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { WriteButton, WriteDialog } from '../../ui/writes.tsx';
import { queued, shotEntries } from '../device/holdings.ts';
import { change, dropFiles, holdings } from '../device/storage.ts';
import type { Shot } from '../form/draft.ts';
import { Camera } from './camera.tsx';

/** Nothing is sent before the crew has had the chance to mark it as a document. */
function Adding({ patientId, close }: { patientId: string; close: () => void }): ReactNode {
  const [shots, setShots] = useState<Shot[]>([]);
  function send(): void {
    void change(queued(...shotEntries(shots, patientId, now().toISOString())));
    close();
  }
  function giveUp(): void {
    void dropFiles(shots.map(({ key }) => key));
    close();
  }
  const sending = (isPreparing: boolean): ReactNode => (
    <Button kind="primary" large disabled={isPreparing || shots.length === 0} onClick={send}>
      病院に送る
    </Button>
  );
  return (
    <Dialog title="写真・動画を追加" onClose={giveUp}>
      <Camera shots={shots} edit={setShots} below={sending} />
    </Dialog>
  );
}

export function PatientPhotos({
  patientId,
  recorded,
}: {
  patientId: string;
  recorded?: AttachmentsFragment;
}): ReactNode {
  const [isAdding, setAdding] = useState(false);
  const waiting = useStore(holdings).outbox.filter(
    ({ kind, patient }) => kind === 'shot' && patient === patientId,
  );
  const mend = ({ id: attachmentId, isDocument }: Attachment): ReactNode => (
    <>
      <WriteButton
        mutation="attachmentUpdate"
        input={{ patientId, attachmentId, isDocument: !isDocument }}
      >
        {isDocument ? '書類をやめて照会先に見せる' : '書類にする（名前が写っている）'}
      </WriteButton>
      <WriteDialog
        label="削除"
        title="削除しますか"
        opener={{ kind: 'wary' }}
        mutation="attachmentDelete"
        input={() => ({ patientId, attachmentId })}
        submit="削除する"
        look={{ kind: 'danger' }}
      >
        <p>病院からも見えなくなります。元には戻せません。</p>
      </WriteDialog>
    </>
  );
  const add = (
    <Button aria-haspopup="dialog" onClick={() => setAdding(true)}>
      <Plus />
      写真を追加
    </Button>
  );
  return (
    <Card title="写真・動画" actions={add}>
      {recorded && <Attachments patient={recorded} action={mend} />}
      {waiting.length > 0 && (
        <p>
          <Badge tone="warn">未送信</Badge> {waiting.length}件を送っています。
        </p>
      )}
      {isAdding && <Adding patientId={patientId} close={() => setAdding(false)} />}
    </Card>
  );
}
