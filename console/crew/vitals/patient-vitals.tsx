import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import type { VitalsInput, VitalsTableFragment } from '../../api/graph.generated.ts';
import type { Problem } from '../../api/http.ts';
import { useStore } from '../../api/store.ts';
import { useWrite, type Progress } from '../../api/use-write.ts';
import { VitalsTable } from '../../patient/vitals-table.tsx';
import { Badge, Card } from '../../ui/blocks.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Form, type Values } from '../../ui/form.tsx';
import { WriteButton } from '../../ui/writes.tsx';
import { clockTime } from '../../words/time.ts';
import styles from '../crew.module.css';
import { writeSoon } from '../device/outbox.ts';
import { holdings } from '../device/storage.ts';
import { instantAt } from '../patient/moments.ts';
import { entryOf, readVitals, vitalsLine, type VitalsEntry } from './entry.ts';
import { VitalsFields } from './fields.tsx';

type Recorded = VitalsTableFragment['vitals'][number];

const NOTHING_MEASURED = { code: 'REQUIRED', message: '測った値を、1つ以上入力してください。' };

function VitalsForm({
  of,
  progress,
  beside,
  onSave,
}: {
  of?: Recorded;
  progress?: Progress;
  beside?: ReactNode;
  onSave: (vitals: VitalsInput) => unknown;
}): ReactNode {
  const [entry, setEntry] = useState<VitalsEntry>(of ? entryOf(of) : {});
  const [time] = useState(() => of?.measuredAt ?? now().toISOString());
  const [faults, setFaults] = useState<readonly Problem[]>([]);
  function save(values: Values): void {
    const { vitals, problems } = readVitals(entry);
    const clock = values.given('vitals.measuredAt');
    const measuredAt = clock === clockTime(time) ? time : instantAt(clock, time);
    setFaults(vitals || problems.length > 0 ? problems : [NOTHING_MEASURED]);
    if (vitals && problems.length === 0) onSave({ ...vitals, measuredAt });
  }
  return (
    <div className={styles.long}>
      <Form
        progress={progress && faults.length === 0 ? progress : { pending: false, problems: faults }}
        submit="記録する"
        look={{ large: true }}
        onSubmit={save}
        beside={beside}
      >
        <VitalsFields entry={entry} set={(changes) => setEntry({ ...entry, ...changes })} />
        <TextField
          label="測定時刻"
          name="vitals.measuredAt"
          type="time"
          required
          defaultValue={clockTime(time)}
        />
      </Form>
    </div>
  );
}

function Correction({
  patientId,
  of,
  onDone,
}: {
  patientId: string;
  of: Recorded;
  onDone: () => void;
}): ReactNode {
  const write = useWrite('vitalsCorrect');
  const target = { patientId, vitalsId: of.id };
  return (
    <VitalsForm
      of={of}
      progress={write}
      onSave={async (vitals) => (await write.run({ ...target, vitals })) && onDone()}
      beside={
        <WriteButton kind="wary" mutation="vitalsRetract" input={target}>
          この回を取り消す
        </WriteButton>
      }
    />
  );
}

/** Without `recorded`, as when there is no signal, a new set can still be entered. */
export function PatientVitals({
  patientId,
  recorded,
}: {
  patientId: string;
  recorded?: VitalsTableFragment;
}): ReactNode {
  const waiting = useStore(holdings).outbox.flatMap((entry) =>
    entry.patient === patientId && entry.kind === 'write' && entry.mutation === 'vitalsRecord'
      ? [entry]
      : [],
  );
  const add = (
    <DialogButton
      title="バイタルを追加"
      label={
        <>
          <Plus />
          バイタルを追加
        </>
      }
    >
      {(close) => (
        <VitalsForm
          onSave={(vitals) => {
            const label = `バイタル（${vitalsLine(vitals)}）`;
            writeSoon(patientId, { mutation: 'vitalsRecord', input: { vitals }, label });
            close();
          }}
        />
      )}
    </DialogButton>
  );
  return (
    <Card title="バイタル" actions={add}>
      {recorded && (
        <VitalsTable
          patient={recorded}
          action={(set) => (
            <DialogButton
              kind="quiet"
              label="直す"
              title={`${clockTime(set.measuredAt)} のバイタルを直す`}
            >
              {(close) => <Correction patientId={patientId} of={set} onDone={close} />}
            </DialogButton>
          )}
        />
      )}
      {waiting.map(({ key, input }) => (
        <p key={key}>
          <Badge tone="warn">未送信</Badge> {vitalsLine(input.vitals)}
        </p>
      ))}
    </Card>
  );
}
