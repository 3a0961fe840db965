import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Problem } from '../api/http.ts';
import { useWrite } from '../api/use-write.ts';
import { readVitals, type VitalsEntry } from '../crew/vitals/entry.ts';
import { VitalsFields } from '../crew/vitals/fields.tsx';
import { LateTimeField } from '../mission/fields.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Form, type Values } from '../ui/form.tsx';

function VitalsForm({ patientId, onDone }: { patientId: string; onDone: () => void }): ReactNode {
  const [entry, setEntry] = useState<VitalsEntry>({});
  const [faults, setFaults] = useState<readonly Problem[]>([]);
  const write = useWrite('vitalsRecord');
  async function save(values: Values): Promise<void> {
    const { vitals, problems } = readVitals(entry);
    setFaults(problems);
    if (problems.length > 0) return;
    const measuredAt = values.instant('vitals.measuredAt');
    if (await write.run({ patientId, vitals: { ...vitals, measuredAt } })) onDone();
  }
  return (
    <Form
      progress={faults.length > 0 ? { pending: false, problems: faults } : write}
      submit="記録する"
      look={{ large: true, wide: true }}
      onSubmit={save}
    >
      <VitalsFields entry={entry} set={(changes) => setEntry({ ...entry, ...changes })} />
      <LateTimeField name="vitals.measuredAt" label="測定時刻" />
      <p className="small muted">記録した値の訂正は、救急隊か消防本部に依頼してください。</p>
    </Form>
  );
}

export function RecordVitals({ patientId }: { patientId: string }): ReactNode {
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
      {(close) => <VitalsForm patientId={patientId} onDone={close} />}
    </DialogButton>
  );
}
