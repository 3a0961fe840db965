import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import { useStore } from '../../api/store.ts';
import { Attachments, type Attachment } from '../../patient/attachments.tsx';
import { Badge, Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { CheckField } from '../../ui/fields.tsx';
import { WriteButton, WriteDialog } from '../../ui/writes.tsx';
import styles from '../crew.module.css';
import { shotEntries, type QueuedShot } from '../device/entries.ts';
import { amended, queued, typed, unsavedOf } from '../device/holdings.ts';
import { change, holdings } from '../device/storage.ts';
import { Discard } from '../device/unsent.tsx';
import type { Shot } from '../form/draft.ts';
import { keepTyped, type Case } from '../patient/use-patient.ts';
import type { PatientView } from '../patient/view.ts';
import { whoIs } from '../patient/who.ts';
import { Camera, Preview } from './camera.tsx';

/** Nothing is sent before the crew has had the chance to mark it as a document. */
function Adding({
  patient,
  shots,
  close,
}: {
  patient: PatientView;
  shots: Shot[];
  close: () => void;
}): ReactNode {
  function send(): void {
    const at = now().toISOString();
    const empty = typed(patient.id, at, () => ({ shots: [] }));
    // In one step, since a file that nothing refers to is deleted.
    void change((held) => queued(...shotEntries(shots, patient.id, at))(empty(held)));
    close();
  }
  const sending = (isPreparing: boolean): ReactNode => (
    <Button kind="primary" large disabled={isPreparing || shots.length === 0} onClick={send}>
      病院に送る
    </Button>
  );
  return (
    <Dialog title="写真・動画を追加" onClose={close}>
      <p>{whoIs(patient)}</p>
      <Camera
        shots={shots}
        edit={(step) => keepTyped(patient.id, (before) => ({ shots: step(before.shots ?? []) }))}
        below={sending}
      />
    </Dialog>
  );
}

/** Once its patient has a number it may be on its way, and so can no longer be changed here. */
function Waiting({ entry, isUntried }: { entry: QueuedShot; isUntried: boolean }): ReactNode {
  const { key, shot } = entry;
  const mark = (isDocument: boolean): void =>
    void change(amended(key, (each) => ({ ...each, shot: { ...shot, isDocument } })));
  return (
    <li>
      <Preview shot={shot} />
      <div className="row spread">
        <Badge tone="warn">未送信</Badge>
        <CheckField
          label="書類"
          checked={shot.isDocument}
          disabled={!isUntried}
          onChange={({ target }) => mark(target.checked)}
        />
        <Discard entry={entry} label="消す" />
      </div>
    </li>
  );
}

export function PatientPhotos({ shown: { patient, source, entries } }: { shown: Case }): ReactNode {
  const patientId = patient.id;
  const [isAdding, setAdding] = useState(false);
  const { shots = [] } = unsavedOf(useStore(holdings), patientId);
  const waiting = entries.filter((entry) => entry.kind === 'shot').filter((each) => !each.problems);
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
      {shots.length > 0 && (
        <p>
          <Badge tone="warn">入力途中</Badge> {shots.length}件は「写真を追加」から送ります
        </p>
      )}
      {source === 'hub' && (patient.attachments.length > 0 || waiting.length === 0) && (
        <Attachments patient={patient} action={mend} />
      )}
      {waiting.length > 0 && (
        <ul className={`bare ${styles.pair}`}>
          {waiting.map((entry) => (
            <Waiting key={entry.key} entry={entry} isUntried={source === 'registration'} />
          ))}
        </ul>
      )}
      {isAdding && <Adding patient={patient} shots={shots} close={() => setAdding(false)} />}
    </Card>
  );
}
