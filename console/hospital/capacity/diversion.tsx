import { Ban } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now, useNow } from '../../api/clock.ts';
import type {
  ClinicalDepartment,
  DiversionReason,
  HospitalCapacityFragment,
} from '../../api/graph.generated.ts';
import { DialogButton } from '../../ui/dialog.tsx';
import { Choice, SelectField, TextField } from '../../ui/fields.tsx';
import { WriteButton, WriteForm } from '../../ui/writes.tsx';
import { DEPARTMENTS, DIVERSION_REASONS, extentOf } from '../../words/capacity.ts';
import { MINUTE, SECOND } from '../../words/durations.ts';
import { nearTime } from '../../words/near-time.ts';
import { duration, instantOf, isoDate, localValue, minutesBetween } from '../../words/time.ts';
import styles from './capacity.module.css';

export type Diversion = HospitalCapacityFragment['diversions'][number];

const LENGTHS = {
  '30分': 30,
  '1時間': 60,
  '2時間': 120,
  '4時間': 240,
  '8時間': 480,
  '12時間': 720,
};

function DiversionForm({ close }: { close: () => void }): ReactNode {
  const [department, setDepartment] = useState<ClinicalDepartment | null>(null);
  const [reason, setReason] = useState<DiversionReason | null>(null);
  const [note, setNote] = useState('');
  const time = useNow(10 * SECOND);
  const terms = { department, reason, note: note.trim() || null };
  const writing = { done: `${extentOf(terms)}の受入を停止しました`, onDone: close };
  const after = (from: Date, minutes: number): Date => new Date(from.getTime() + minutes * MINUTE);
  return (
    <>
      <div className="fields">
        <SelectField
          label="停止する範囲"
          blank="全科"
          options={DEPARTMENTS}
          onChange={({ target }) =>
            setDepartment((target.value || null) as ClinicalDepartment | null)
          }
        />
        <TextField
          label="ひとこと（任意）"
          placeholder="患者の氏名は書かない"
          maxLength={200}
          value={note}
          onChange={({ target }) => setNote(target.value)}
        />
      </div>
      <Choice<DiversionReason>
        label="理由（任意）"
        options={DIVERSION_REASONS}
        value={reason}
        onChange={setReason}
        onClear={() => setReason(null)}
      />
      <p>
        <strong>長さを押すと、すぐ停止します。</strong>時間が来ると自動で再開します。
      </p>
      <div className={styles.lengths}>
        {Object.entries(LENGTHS).map(([label, minutes]) => (
          <WriteButton
            key={label}
            large
            kind="danger"
            mutation="diversionDeclare"
            input={() => ({ ...terms, until: after(now(), minutes).toISOString() })}
            {...writing}
          >
            {label}
            <small>{nearTime(after(time, minutes))}まで</small>
          </WriteButton>
        ))}
      </div>
      <details className={styles.until}>
        <summary>再開の日時を指定する</summary>
        <WriteForm
          mutation="diversionDeclare"
          input={(values) => ({ ...terms, until: instantOf(values.given('until')) })}
          submit="この日時まで停止する"
          look={{ kind: 'danger' }}
          {...writing}
        >
          <TextField
            label="再開する日時"
            name="until"
            type="datetime-local"
            min={localValue(time)}
            required
          />
        </WriteForm>
      </details>
    </>
  );
}

export function DivertButton({ label = '受入を停止' }: { label?: string }): ReactNode {
  return (
    <DialogButton
      kind="wary"
      title="救急の受入を停止する"
      label={
        <>
          <Ban />
          {label}
        </>
      }
    >
      {(close) => <DiversionForm close={close} />}
    </DialogButton>
  );
}

export function DiversionEnd({ diversion: { until } }: { diversion: Diversion }): ReactNode {
  const time = useNow(10 * SECOND);
  const left = minutesBetween(time, until) + 1;
  const isToday = isoDate(until) === isoDate(time);
  return (
    <span className="nowrap">
      {nearTime(until)}まで{isToday && `（あと${duration(left)}）`}
    </span>
  );
}

export function LiftButton({ diversion }: { diversion: Diversion }): ReactNode {
  return (
    <WriteButton
      mutation="diversionLift"
      input={{ diversionId: diversion.id }}
      done={`${extentOf(diversion)}の受入を再開しました`}
    >
      受入を再開
    </WriteButton>
  );
}
