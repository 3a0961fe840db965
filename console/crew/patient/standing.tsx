import { CircleCheckBig } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Badge } from '../../ui/blocks.tsx';
import { Button, classes } from '../../ui/button.tsx';
import { CANCEL_REASONS, statusOf } from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import { isPlacing } from '../device/entries.ts';
import { CallButton } from './calls.tsx';
import { repliesOf } from './replies.ts';
import { recordTime, TimeDialog } from './times.tsx';
import { Reopen } from './turns.tsx';
import type { Case } from './use-patient.ts';
import { destinationName, type PatientView } from './view.ts';

function Search({ patient, source }: Case): ReactNode {
  const replies = repliesOf(patient);
  const accepting = replies.filter(({ says }) => says === 'ACCEPT');
  const declined = replies.filter(({ says }) => says === 'DECLINE').length;
  const state = patient.drill
    ? '訓練です。病院には届きません。'
    : source === 'hub'
      ? '回答を待たずに、電話してかまいません。'
      : '電話の結果だけを数えています。';
  return (
    <div
      className={classes(styles.standing, accepting.length > 0 ? 'tone-good' : 'tone-info')}
      role="status"
    >
      <strong>
        {source === 'hub' ? '搬送先調整中' : '搬送先未定'}（受入可 {accepting.length}・不可{' '}
        {declined}）
      </strong>
      <p className={styles.oneLine}>{accepting.map(({ name }) => name).join('、') || state}</p>
    </div>
  );
}

/** Closed with no destination, and so on no hospital's board. */
function Unplaced({ patient }: { patient: PatientView }): ReactNode {
  return (
    <div className={classes(styles.standing, 'tone-warn stack')}>
      <div role="status">
        <strong>{statusOf(patient)}</strong>
        <p>病院への照会は終わっています。搬送した病院を、下から選んでください。</p>
      </div>
      {patient.timeline.handedOverAt && (
        <Button onClick={() => recordTime(patient.id, 'handedOverAt', null)}>
          引継を取り消して、照会に戻す
        </Button>
      )}
    </div>
  );
}

function Decision({ patient }: { patient: PatientView }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const time = patient.timeline.destinationDecidedAt;
  if (!time) return null;
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        搬送先決定 {clockTime(time)}
      </Button>
      {isOpen && (
        <TimeDialog
          name="destinationDecidedAt"
          near={time}
          times={patient.timeline}
          onSet={(name, corrected) => recordTime(patient.id, name, corrected)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

/** How far the search for a hospital has come. */
export function Standing({ shown }: { shown: Case }): ReactNode {
  const { patient, entries } = shown;
  const { status, destination, cancelReason, closedAt } = patient;
  const isUnsent = entries.some(
    (entry) => entry.kind === 'write' && !entry.problems && isPlacing(entry),
  );
  const mark = isUnsent && <Badge tone="warn">未送信</Badge>;
  if (status === 'COORDINATING')
    return closedAt ? <Unplaced patient={patient} /> : <Search {...shown} />;
  if (status === 'CANCELLED')
    return (
      <div className={classes(styles.standing, 'tone-plain stack')}>
        <strong role="status">
          搬送取消 {cancelReason && `（${CANCEL_REASONS[cancelReason]}）`}
          {mark}
        </strong>
        <Reopen patient={patient} />
      </div>
    );
  const isConfirmed = status === 'CONFIRMED';
  return (
    <div
      className={classes(styles.standing, 'stack', isConfirmed ? styles.confirmed : 'tone-warn')}
    >
      <div role="status">
        <strong>
          {isConfirmed && <CircleCheckBig />}
          {isConfirmed ? '受入確定' : isUnsent ? '搬送先' : '搬送先を記録しました'}
          {closedAt && '（活動終了）'}
          {mark}
        </strong>
        <p className={styles.lead}>{destinationName(patient)}</p>
        <p className="small">{destination?.address}</p>
        {!isConfirmed && destination && (
          <p className="small">病院が受入確定を押すまで、氏名と書類は病院に見えません。</p>
        )}
      </div>
      <div className={styles.actions}>
        {destination && <CallButton hospital={destination} />}
        <Decision patient={patient} />
      </div>
    </div>
  );
}
