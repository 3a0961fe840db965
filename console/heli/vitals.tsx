import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWrite } from '../api/use-write.ts';
import { useDraftPart } from '../mission/draft.tsx';
import { KeptDialogButton } from '../mission/kept-dialog.tsx';
import { VitalsForm, type TypedVitals } from '../vitals/form.tsx';

function Recording({ patientId, onDone }: { patientId: string; onDone: () => void }): ReactNode {
  const write = useWrite('vitalsRecord');
  const [typed, keep] = useDraftPart<TypedVitals>('vitals');
  return (
    <>
      <p className="small muted">記録した値の訂正は、救急隊か消防本部に依頼してください。</p>
      <VitalsForm
        from={typed}
        onType={keep}
        progress={write}
        onSave={async (vitals) => (await write.run({ patientId, vitals })) && onDone()}
      />
    </>
  );
}

/** Its title names the patient, because the screen behind it may move on to the next mission. */
export function RecordVitals({
  patientId,
  number,
}: {
  patientId: string;
  number: string;
}): ReactNode {
  return (
    <KeptDialogButton
      title={`${number} のバイタルを追加`}
      draft={`${patientId} vitals`}
      label={
        <>
          <Plus />
          バイタルを追加
        </>
      }
    >
      {(close) => <Recording patientId={patientId} onDone={close} />}
    </KeptDialogButton>
  );
}
