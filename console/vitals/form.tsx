import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now } from '../api/clock.ts';
import type { VitalsInput } from '../api/graph.generated.ts';
import type { Problem } from '../api/http.ts';
import type { Progress } from '../api/use-write.ts';
import type { VitalsSet } from '../patient/vital-signs.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { TextField } from '../ui/fields.tsx';
import { Form, type Values } from '../ui/form.tsx';
import { clockTime } from '../words/time.ts';
import { instantAt } from '../words/typed-time.ts';
import { entryOf, readVitals, type VitalsEntry } from './entry.ts';
import { VitalsFields } from './fields.tsx';
import styles from './vitals.module.css';

const NOTHING_MEASURED = { code: 'REQUIRED', message: '測った値を、1つ以上入力してください。' };

/** A new set of vitals, or the correction of the set `of`. */
export function VitalsForm({
  of,
  progress,
  beside,
  onSave,
}: {
  of?: VitalsSet;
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

export function AddVitals({ children }: { children: (close: () => void) => ReactNode }): ReactNode {
  return (
    <DialogButton
      title="バイタルを追加"
      label={
        <>
          <Plus />
          バイタルを追加
        </>
      }
    >
      {children}
    </DialogButton>
  );
}
