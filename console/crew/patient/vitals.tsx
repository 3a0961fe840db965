import { useState, type ReactNode } from 'react';
import type { VitalsInput } from '../../api/graph.generated.ts';
import { useStore } from '../../api/store.ts';
import type { VitalsSet } from '../../patient/vital-signs.ts';
import { VitalsTable } from '../../patient/vitals-table.tsx';
import { Badge, Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { entryOf, vitalsLine } from '../../vitals/entry.ts';
import { AddVitals, VitalsForm } from '../../vitals/form.tsx';
import { clockTime } from '../../words/time.ts';
import { firstVitalsOf, targetOf, type Write } from '../device/entries.ts';
import { unsavedOf } from '../device/holdings.ts';
import { writeSoon } from '../device/outbox.ts';
import { holdings } from '../device/storage.ts';
import { keepTyped, type Case } from './use-patient.ts';
import type { PatientView } from './view.ts';
import { whoIs } from './who.ts';

/** A new set, or the correction of the set `vitalsId`. */
export function vitalsWrite(vitals: VitalsInput, vitalsId?: string): Write {
  const label = `バイタル（${vitalsLine(vitals)}）`;
  return vitalsId
    ? { mutation: 'vitalsCorrect', input: { vitalsId, vitals }, label }
    : { mutation: 'vitalsRecord', input: { vitals }, label };
}

export function VitalsCorrection({
  patient,
  of,
  onClose,
}: {
  patient: PatientView;
  of: VitalsSet;
  onClose: () => void;
}): ReactNode {
  const { id: vitalsId, measuredAt } = of;
  const time = clockTime(measuredAt);
  function finish(write: Write): void {
    writeSoon(patient.id, write);
    onClose();
  }
  const retract = (): void =>
    finish({
      mutation: 'vitalsRetract',
      input: { vitalsId },
      label: `${time} のバイタルの取り消し`,
    });
  return (
    <Dialog title={`${time} のバイタルを直す`} onClose={onClose}>
      <p>{whoIs(patient)}</p>
      <VitalsForm
        from={{ entry: entryOf(of), measuredAt }}
        onSave={(vitals) => finish(vitalsWrite(vitals, vitalsId))}
        beside={
          <Button kind="wary" onClick={retract}>
            この回を取り消す
          </Button>
        }
      />
    </Dialog>
  );
}

export function PatientVitals({ shown: { patient, source, entries } }: { shown: Case }): ReactNode {
  // Held here, because a set's column is drawn anew when the hub gives it an id.
  const [corrected, setCorrected] = useState<VitalsSet>();
  const begun = unsavedOf(useStore(holdings), patient.id).vitals;
  const forget = (): void => keepTyped(patient.id, () => ({ vitals: undefined }));
  const unsent = entries.flatMap((entry) => [entry.key, targetOf(entry), firstVitalsOf(entry.key)]);
  const add = (
    <AddVitals>
      {(close) => (
        <>
          <p>{whoIs(patient)}</p>
          <VitalsForm
            from={begun}
            onType={(vitals) => keepTyped(patient.id, () => ({ vitals }))}
            onSave={(vitals) => {
              writeSoon(patient.id, vitalsWrite(vitals));
              forget();
              close();
            }}
          />
        </>
      )}
    </AddVitals>
  );
  return (
    <Card title="バイタル" actions={add}>
      {begun && (
        <div className="row spread">
          <p>
            <Badge tone="warn">入力途中</Badge> {clockTime(begun.measuredAt)}{' '}
            の続きは「バイタルを追加」から
          </p>
          <Button kind="quiet" onClick={forget}>
            途中の入力を消す
          </Button>
        </div>
      )}
      {(source !== 'number' || patient.vitals.length > 0) && (
        <VitalsTable
          patient={patient}
          action={(set) => (
            <>
              {unsent.includes(set.id) && <Badge tone="warn">未送信</Badge>}
              <Button kind="quiet" aria-haspopup="dialog" onClick={() => setCorrected(set)}>
                直す
              </Button>
            </>
          )}
        />
      )}
      {corrected && (
        <VitalsCorrection
          patient={patient}
          of={corrected}
          onClose={() => setCorrected(undefined)}
        />
      )}
    </Card>
  );
}
