import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import { useStore } from '../../api/store.ts';
import { Badge, TriageBadge } from '../../ui/blocks.tsx';
import { Button, classes, LinkButton } from '../../ui/button.tsx';
import { ageAndSex } from '../../words/patient.ts';
import { dayAndTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import type { Registration } from '../device/entries.ts';
import { amended, unsavedOf } from '../device/holdings.ts';
import { isHeld } from '../device/schedule.ts';
import { change, holdings } from '../device/storage.ts';
import type { Case } from './use-patient.ts';
import { nameOf } from './who.ts';

/** Stands where the number will. */
function NoNumber({ entry, shown }: { entry: Registration; shown: Case }): ReactNode {
  const { patient, entries, isStuck } = shown;
  if (!isStuck)
    return (
      <p className={classes(styles.number, 'muted')} role="status">
        送信中…
      </p>
    );
  const isOld = isHeld(entry, entries, now());
  function release(): void {
    const releasedAt = now().toISOString();
    void change(amended(entry.key, (each) => ({ ...each, releasedAt })));
  }
  return (
    <div className={styles.notSent} role="status">
      <strong>
        <CloudOff />
        未送信
      </strong>
      <p>
        病院に届いていません。
        {patient.status === 'COORDINATING' && !patient.closedAt && '電話で照会してください。'}
      </p>
      {!entry.problems && (
        <p className="small">
          {isOld
            ? `${dayAndTime(entry.at)} の登録です。時間がたったため、引継か取り消しを記録するまで自動では送りません。`
            : 'このまま最後まで記録できます。電波が戻りしだい自動で送ります。'}
        </p>
      )}
      {isOld && (
        <Button kind="primary" onClick={release}>
          いま病院に知らせる
        </Button>
      )}
    </div>
  );
}

/** Who the patient is. */
export function Heading({ shown }: { shown: Case }): ReactNode {
  const { patient, source, registration } = shown;
  const { changes } = unsavedOf(useStore(holdings), patient.id);
  const name = nameOf(patient);
  return (
    <section className={styles.heading} aria-label="傷病者">
      {registration ? (
        <NoNumber entry={registration} shown={shown} />
      ) : (
        <p className={styles.number}>{patient.number}</p>
      )}
      <div className={styles.who}>
        <div>
          {name && <p className={styles.lead}>{name}</p>}
          {source !== 'number' && (
            <p className="row">
              <strong>{ageAndSex(patient)}</strong>
              <TriageBadge triage={patient.triage} />
              {patient.cardiacArrest && <Badge tone="bad">心肺停止</Badge>}
              {patient.drill && <Badge tone="warn">訓練</Badge>}
            </p>
          )}
          {patient.complaint && <p className={styles.oneLine}>{patient.complaint}</p>}
        </div>
        <LinkButton href={`/patients/${patient.id}/edit`}>
          追加・修正
          {changes && <Badge tone="warn">入力途中</Badge>}
        </LinkButton>
      </div>
    </section>
  );
}
