import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now } from '../api/clock.ts';
import type { VitalsInput } from '../api/graph.generated.ts';
import type { Problem } from '../api/http.ts';
import type { Progress } from '../api/use-write.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { TextField } from '../ui/fields.tsx';
import { Form } from '../ui/form.tsx';
import { clockTime } from '../words/time.ts';
import { instantAt } from '../words/typed-time.ts';
import { readVitals, type VitalsEntry } from './entry.ts';
import { VitalsFields } from './fields.tsx';
import { isAhead } from './future.ts';
import styles from './vitals.module.css';

const NOTHING_MEASURED = { code: 'REQUIRED', message: '測った値を、1つ以上入力してください。' };
const NOT_YET = {
  code: 'IMPOSSIBLE_TIME',
  field: ['vitals', 'measuredAt'],
  message: '測定時刻が未来になっています。測った時刻を入力してください。',
};

/** A set of vitals that is being typed. */
export interface TypedVitals {
  entry: VitalsEntry;
  measuredAt: string;
}

/** A set of vitals, blank or as `from` has it. `onType` hears each change, to keep it. */
export function VitalsForm({
  from,
  progress,
  beside,
  onType,
  onSave,
}: {
  from?: TypedVitals;
  progress?: Progress;
  beside?: ReactNode;
  onType?: (typed: TypedVitals) => void;
  onSave: (vitals: VitalsInput) => unknown;
}): ReactNode {
  const [first] = useState(() => from ?? { entry: {}, measuredAt: now().toISOString() });
  const [typed, setTyped] = useState(first);
  const [faults, setFaults] = useState<readonly Problem[]>([]);
  const { entry, measuredAt } = typed;
  function type(changes: Partial<TypedVitals>): void {
    setTyped({ ...typed, ...changes });
    onType?.({ ...typed, ...changes });
  }
  function retime(clock: string): void {
    const time = first.measuredAt;
    // A time that lay in the future says nothing about the day.
    const near = isAhead(time, now()) ? now().toISOString() : time;
    if (clock) type({ measuredAt: clock === clockTime(time) ? time : instantAt(clock, near) });
  }
  function save(): void {
    const { vitals, problems } = readVitals(entry);
    if (!vitals && problems.length === 0) problems.push(NOTHING_MEASURED);
    if (isAhead(measuredAt, now())) problems.push(NOT_YET);
    setFaults(problems);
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
        <VitalsFields entry={entry} set={(changes) => type({ entry: { ...entry, ...changes } })} />
        <TextField
          label="測定時刻"
          name="vitals.measuredAt"
          type="time"
          required
          defaultValue={clockTime(first.measuredAt)}
          onChange={({ target }) => retime(target.value)}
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
