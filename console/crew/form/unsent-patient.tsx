import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { now } from '../../api/clock.ts';
import type { Problem } from '../../api/http.ts';
import { useStore } from '../../api/store.ts';
import { Callout, Page } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Form } from '../../ui/form.tsx';
import { Loading } from '../../ui/loaded.tsx';
import { dayAndTime, isoDate } from '../../words/time.ts';
import styles from '../crew.module.css';
import { amended, isHeld, type Registration } from '../device/holdings.ts';
import { stalled } from '../device/outbox.ts';
import { change, holdings, storage } from '../device/storage.ts';
import { Discard } from '../device/unsent.tsx';
import { PatientTimes } from '../patient/times.tsx';
import { DraftFields } from './draft-fields.tsx';
import { readDraft } from './draft.ts';
import { useGps } from './gps.tsx';
import { Review } from './review.tsx';
import type { Scenes } from './scenes.ts';

function amend(key: string, changes: (entry: Registration) => Partial<Registration>): void {
  void change(
    amended(key, (entry) =>
      entry.kind === 'registration' ? { ...entry, ...changes(entry) } : entry,
    ),
  );
}

/** The hub wrote nothing, so the corrected registration goes with the same key. */
function Refused({
  entry,
  problems,
  scenes,
}: {
  entry: Registration;
  problems: readonly Problem[];
  scenes: Scenes;
}): ReactNode {
  const { key, draft } = entry;
  const gps = useGps();
  function resend(): void {
    const at = now().toISOString();
    // The form has no field for this time, which a phone with a wrong clock gets refused.
    const isMistimed = problems.some(({ field }) => field?.includes('measuredAt'));
    const mended = isMistimed ? { ...draft, measuredAt: undefined } : draft;
    const { input, problems: found } = readDraft(mended, isoDate(at), gps.fix);
    amend(key, () => (found.length > 0 ? { problems: found } : { input, at, problems: undefined }));
  }
  return (
    <Page title="登録できませんでした" narrow className={styles.form}>
      <Callout tone="bad">
        {problems[0]?.message} 赤い字の項目を直して、もう一度登録してください。
      </Callout>
      <Form
        progress={{ pending: false, problems }}
        submit="直して登録する"
        look={{ kind: 'go', large: true }}
        onSubmit={resend}
        beside={<Discard entry={entry} label="登録をやめる" />}
      >
        <DraftFields
          {...{ draft, scenes, gps, problems }}
          edit={(step) => amend(key, (before) => ({ draft: step(before.draft) }))}
        />
      </Form>
    </Page>
  );
}

function Waiting({ entry }: { entry: Registration }): ReactNode {
  const isOld = isHeld(entry, now());
  const isStuck = useStore(stalled).includes(entry.key) || isOld;
  function release(): void {
    const at = now().toISOString();
    amend(entry.key, () => ({ at }));
  }
  return (
    <Page title="傷病者の登録" narrow>
      <div className={isStuck ? styles.notSent : styles.sending} role="status">
        <strong>
          {isStuck && <CloudOff />}
          {isStuck ? '未送信' : '送信中…'}
        </strong>
        <p>
          {isStuck
            ? '病院に届いていません。急ぐときは電話で照会してください。'
            : '届くと患者番号が出ます。'}
        </p>
        {isStuck && (
          <p className="small">
            {isOld
              ? `${dayAndTime(entry.at)} の登録です。時間がたったため、自動では送りません。`
              : 'この画面を開いていれば、電波が戻りしだい自動で送ります。登録し直す必要はありません。'}
          </p>
        )}
        {isOld && (
          <Button kind="primary" onClick={release}>
            いま病院に知らせる
          </Button>
        )}
      </div>
      <PatientTimes patient={entry.key} />
      <Review draft={entry.draft} />
      <p className="small muted">内容の追加や修正は、患者番号が出てからできます。</p>
      {isStuck && <Discard entry={entry} label="送らずに消す" />}
    </Page>
  );
}

/** A registration from the tap that sends it until it has a number. */
export function UnsentPatient({ of: key, scenes }: { of: string; scenes: Scenes }): ReactNode {
  const { outbox, sent } = useStore(holdings);
  const isOpening = useStore(storage) === 'opening';
  const entry = outbox.find((each) => each.key === key);
  if (entry?.kind === 'registration')
    return entry.problems ? (
      <Refused entry={entry} problems={entry.problems} scenes={scenes} />
    ) : (
      <Waiting entry={entry} />
    );
  if (isOpening) return <Loading />;
  const id = sent.find((each) => each.key === key)?.id;
  return <Redirect to={id ? `/patients/${id}` : '/patients'} replace />;
}
