import type { ReactNode } from 'react';
import type { MissionCallee } from '../api/graph.generated.ts';
import { Badge, Card } from '../ui/blocks.tsx';
import { SelectField, TextField } from '../ui/fields.tsx';
import { WriteButton } from '../ui/writes.tsx';
import { clockTime } from '../words/time.ts';
import { contactOf } from './contacts.ts';
import { LateTimeField, NoteField } from './fields.tsx';
import { KeptWriteDialog } from './kept-dialog.tsx';
import styles from './mission.module.css';
import { PhoneLink, type OfMission } from './parts.tsx';
import { CALLEES, PARTIES, STEPS } from './words.ts';

const ORDER = Object.keys(CALLEES);

function DueCall({
  mission,
  call: { callee, about, required },
}: OfMission & { call: OfMission['mission']['calls'][number] }): ReactNode {
  const { name, phone, isFormer } = contactOf(mission, callee);
  const news = isFormer ? 'そちらへは向かわないこと' : about && STEPS[about];
  return (
    <li className={styles.line}>
      <div>
        <p>
          <Badge tone={required ? 'bad' : 'plain'}>{required ? '未連絡' : '必要なら'}</Badge>{' '}
          <strong>
            {isFormer && '変更前の'}
            {CALLEES[callee]}
          </strong>
        </p>
        <p className="small muted">
          {[name, news && `伝えること: ${news}`].filter(Boolean).join(' ／ ')}
        </p>
      </div>
      <div className="row">
        <PhoneLink phone={phone} />
        <WriteButton
          mutation="missionCallLog"
          input={{ missionId: mission.id, callee }}
          aria-label={`${CALLEES[callee]}に連絡した`}
          done="電話連絡を記録しました"
        >
          連絡した
        </WriteButton>
      </div>
    </li>
  );
}

/** Those whom the hub cannot tell: who must still be rung, and who has been. */
export function Calls({ mission }: OfMission): ReactNode {
  // In an order of their own, as the hub puts a call last whenever there is newer news for it.
  const due = mission.calls
    .filter(({ calledAt }) => !calledAt)
    .sort(
      (a, b) =>
        Number(b.required) - Number(a.required) ||
        ORDER.indexOf(a.callee) - ORDER.indexOf(b.callee),
    );
  const log = !mission.erasedAt && (
    <KeptWriteDialog
      label="ほかの電話を記録"
      title="電話連絡を記録"
      draft={`${mission.id} call`}
      opener={{ kind: 'quiet' }}
      mutation="missionCallLog"
      submit="記録する"
      done="電話連絡を記録しました"
      input={(values) => ({
        missionId: mission.id,
        callee: values.given<MissionCallee>('callee'),
        callerName: values.text('callerName'),
        at: values.instant('at'),
        note: values.text('note'),
      })}
    >
      <SelectField label="相手" name="callee" required blank="選んでください" options={CALLEES} />
      <TextField
        label="電話した人"
        name="callerName"
        maxLength={100}
        hint="空欄なら、自分の名前で記録します。"
      />
      <LateTimeField />
      <NoteField />
    </KeptWriteDialog>
  );
  return (
    <Card title="電話連絡" actions={log}>
      {due.length === 0 && <p className="muted">今、電話が必要な相手はいません。</p>}
      {mission.calls.length > 0 && (
        <ul className={`bare ${styles.rows}`}>
          {due.map((call) => (
            <DueCall key={call.callee} mission={mission} call={call} />
          ))}
          {mission.calls.map(
            ({ callee, calledAt, callerName, party, note }, index) =>
              calledAt && (
                <li key={index}>
                  <Badge tone="good">{clockTime(calledAt)} 連絡済み</Badge> {CALLEES[callee]}{' '}
                  <span className="small muted">
                    {[party && PARTIES[party], callerName].filter(Boolean).join(' ')}
                  </span>
                  {note && <p className="typed">{note}</p>}
                </li>
              ),
          )}
        </ul>
      )}
    </Card>
  );
}
