import type { ReactNode } from 'react';
import type { VitalsTableFragment } from '../../api/graph.generated.ts';
import { useStore } from '../../api/store.ts';
import { useWrite } from '../../api/use-write.ts';
import type { VitalsSet } from '../../patient/vital-signs.ts';
import { VitalsTable } from '../../patient/vitals-table.tsx';
import { Badge, Card } from '../../ui/blocks.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { WriteButton } from '../../ui/writes.tsx';
import { vitalsLine } from '../../vitals/entry.ts';
import { AddVitals, VitalsForm } from '../../vitals/form.tsx';
import { clockTime } from '../../words/time.ts';
import { writeSoon } from '../device/outbox.ts';
import { holdings } from '../device/storage.ts';

function Correction({
  patientId,
  of,
  onDone,
}: {
  patientId: string;
  of: VitalsSet;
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
    <AddVitals>
      {(close) => (
        <VitalsForm
          onSave={(vitals) => {
            const label = `バイタル（${vitalsLine(vitals)}）`;
            writeSoon(patientId, { mutation: 'vitalsRecord', input: { vitals }, label });
            close();
          }}
        />
      )}
    </AddVitals>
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
