import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { now } from '../../api/clock.ts';
import { useStore } from '../../api/store.ts';
import { Badge, Callout, Card } from '../../ui/blocks.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { clockTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import { isHeld, removed, type Entry } from './holdings.ts';
import { stalled } from './outbox.ts';
import { change, holdings, storage } from './storage.ts';

export const unsentPath = (key: string): string => `/patients/unsent/${key}`;

function labelOf(entry: Entry): string {
  if (entry.kind === 'registration') return `${clockTime(entry.at)} の登録`;
  return entry.kind === 'write' ? entry.label : entry.shot.isClip ? '動画' : '写真';
}

export function Discard({ entry, label }: { entry: Entry; label: string }): ReactNode {
  return (
    <DialogButton kind="wary" label={label} title={`${labelOf(entry)}を消しますか`}>
      {(close) => (
        <>
          <p>この端末から消し、送信をやめます。元には戻せません。</p>
          {entry.kind === 'registration' && !entry.problems && (
            <p>
              電波が切れる直前に届いていることがあります。つながったら「傷病者」の一覧を確かめてください。
            </p>
          )}
          <div className="row">
            <Button kind="danger" onClick={() => void change(removed(entry.key))}>
              消す
            </Button>
            <Button onClick={close}>やめる</Button>
          </div>
        </>
      )}
    </DialogButton>
  );
}

/** Above every screen: what has not reached the hub. What goes at the first try is never shown. */
export function UnsentBanner(): ReactNode {
  const { outbox, sent } = useStore(holdings);
  const tried = useStore(stalled);
  const isFailing = useStore(storage) === 'failing';
  const [location] = useLocation();
  const elsewhere = outbox.filter(({ patient }) => location !== unsentPath(patient));
  const waiting = elsewhere.filter(({ problems }) => !problems);
  const registration = waiting.find(({ kind }) => kind === 'registration');
  const isStuck = waiting.some((entry) => tried.includes(entry.key) || isHeld(entry, now()));
  const refusal = (entry: Entry): ReactNode => (
    <Callout
      key={entry.key}
      tone="bad"
      action={
        entry.kind === 'registration' ? (
          <LinkButton href={unsentPath(entry.key)}>開いて直す</LinkButton>
        ) : (
          <Button onClick={() => void change(removed(entry.key))}>確認しました</Button>
        )
      }
    >
      <strong>
        {sent.find(({ id }) => id === entry.patient)?.number} {labelOf(entry)}
        は受け付けられませんでした。
      </strong>
      {entry.problems?.[0]?.message}
    </Callout>
  );
  return (
    <>
      {isFailing && (
        <Callout tone="warn">
          この端末に保存できません。送信が済むまで、画面を閉じたり再読み込みしたりしないでください。
        </Callout>
      )}
      {elsewhere.filter(({ problems }) => problems).map(refusal)}
      {isStuck && location !== '/patients' && (
        <LinkButton
          className={styles.unsentBar}
          href={registration ? unsentPath(registration.key) : '/patients'}
        >
          <CloudOff />
          {registration ? '未送信の登録があります' : `未送信の記録が ${waiting.length}件 あります`}
        </LinkButton>
      )}
    </>
  );
}

export function UnsentList(): ReactNode {
  const { outbox, sent } = useStore(holdings);
  if (outbox.length === 0) return null;
  return (
    <Card title="未送信" className={styles.unsent}>
      <p className="small">この画面を開いていれば、電波が戻りしだい自動で送ります。</p>
      <ul className={`bare ${styles.lines}`}>
        {outbox.map((entry) => (
          <li key={entry.key}>
            <span>
              {entry.problems && <Badge tone="bad">受付不可</Badge>}{' '}
              {sent.find(({ id }) => id === entry.patient)?.number} {labelOf(entry)}
            </span>
            {entry.kind === 'registration' ? (
              <LinkButton href={unsentPath(entry.key)}>開く</LinkButton>
            ) : (
              <Discard entry={entry} label="消す" />
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
