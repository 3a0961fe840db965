import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { now } from '../../api/clock.ts';
import { useStore } from '../../api/store.ts';
import { Alert } from '../../shell/alerts/alert.tsx';
import { Badge, Card } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { clockTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import { whoIs } from '../patient/who.ts';
import { Question } from '../question.tsx';
import type { Entry } from './entries.ts';
import { discarded, heldPatient, idOf, type Holdings } from './holdings.ts';
import { stalled } from './outbox.ts';
import { isHeld } from './schedule.ts';
import { change, holdings, storage } from './storage.ts';

export function labelOf(entry: Entry): string {
  if (entry.kind === 'registration') return `${clockTime(entry.at)} の登録`;
  return entry.kind === 'write' ? entry.label : entry.shot.isClip ? '動画' : '写真';
}

/** Whose entry it is. Two patients of one accident are often registered within one minute. */
function ownerOf(held: Holdings, entry: Entry): string | undefined {
  const patient = heldPatient(held, entry.patient);
  if (!patient) return held.sent.find(({ id }) => id === entry.patient)?.number;
  return patient.number || [whoIs(patient), patient.complaint?.slice(0, 20)].join(' ').trim();
}

/** The id of the patient whose screen this is. */
export function useShownPatient(): string {
  const [location] = useLocation();
  return idOf(useStore(holdings), /^\/patients\/([^/]+)$/.exec(location)?.[1] ?? '');
}

export function Discard({ entry, label }: { entry: Entry; label: string }): ReactNode {
  const [, navigate] = useLocation();
  const owner = ownerOf(useStore(holdings), entry);
  const isRegistration = entry.kind === 'registration';
  return (
    <Question
      label={label}
      title={`${labelOf(entry)}を消しますか`}
      opener={{ kind: 'wary' }}
      submit="消す"
      look={{ kind: 'danger' }}
      onYes={() => {
        if (isRegistration) navigate('/patients', { replace: true });
        void change(discarded(entry.key));
      }}
    >
      <p className={styles.lead}>{owner}</p>
      <p>
        この端末から消し、送信をやめます。
        {isRegistration && 'この傷病者の時刻・バイタル・写真・電話の記録も消えます。'}
        元には戻せません。
      </p>
      {!entry.problems && (
        <p>電波が切れる直前に届いていることがあります。つながったら確かめてください。</p>
      )}
    </Question>
  );
}

/** What has not reached the hub, apart from the shown patient's. What goes at the first try is never shown. */
export function UnsentAlerts(): ReactNode {
  const held = useStore(holdings);
  const tried = useStore(stalled);
  const isFailing = useStore(storage) === 'failing';
  const [location] = useLocation();
  const shown = useShownPatient();
  const elsewhere = held.outbox.filter(({ patient }) => patient !== shown);
  const waiting = elsewhere.filter(({ problems }) => !problems);
  const registration = waiting.find(({ kind }) => kind === 'registration');
  const isStuck = waiting.some(
    (entry) => tried.includes(entry.key) || isHeld(entry, held.outbox, now()),
  );
  const refusal = (entry: Entry): ReactNode => (
    <Alert
      key={entry.key}
      urgency="high"
      at={entry.at}
      action={<LinkButton href={`/patients/${entry.patient}`}>開いて直す</LinkButton>}
    >
      {ownerOf(held, entry)} {labelOf(entry)}は受け付けられませんでした。
    </Alert>
  );
  return (
    <>
      {isFailing && (
        <Alert urgency="high" tone="warn">
          この端末に保存できません。送信が済むまで、画面を閉じたり再読み込みしたりしないでください。
        </Alert>
      )}
      {elsewhere.filter(({ problems }) => problems).map(refusal)}
      {isStuck && location !== '/patients' && (
        <Alert urgency={registration ? 'high' : 'normal'} tone="warn">
          <LinkButton kind="quiet" href={`/patients${registration ? `/${registration.key}` : ''}`}>
            <CloudOff />
            {registration
              ? '未送信の登録があります'
              : `未送信の記録が ${waiting.length}件 あります`}
          </LinkButton>
        </Alert>
      )}
    </>
  );
}

/** An unsent patient is one line, since their other entries go with the registration. */
export function UnsentList(): ReactNode {
  const held = useStore(holdings);
  const lines = held.outbox.filter(
    ({ key, patient }) => key === patient || !held.outbox.some((each) => each.key === patient),
  );
  if (lines.length === 0) return null;
  return (
    <Card title="未送信" className={styles.unsent}>
      <p className="small">この画面を開いていれば、電波が戻りしだい自動で送ります。</p>
      <ul className={`bare ${styles.lines}`}>
        {lines.map((entry) => (
          <li key={entry.key}>
            <span>
              {entry.problems && <Badge tone="bad">受付不可</Badge>} {ownerOf(held, entry)}{' '}
              {labelOf(entry)}
            </span>
            <LinkButton href={`/patients/${entry.patient}`}>開く</LinkButton>
            <Discard entry={entry} label="消す" />
          </li>
        ))}
      </ul>
    </Card>
  );
}
