import type { ReactNode } from 'react';
import { useWrite } from '../api/use-write.ts';
import { AddVitals, VitalsForm } from '../vitals/form.tsx';

function Recording({ patientId, onDone }: { patientId: string; onDone: () => void }): ReactNode {
  const write = useWrite('vitalsRecord');
  return (
    <>
      <p className="small muted">記録した値の訂正は、救急隊か消防本部に依頼してください。</p>
      <VitalsForm
        progress={write}
        onSave={async (vitals) => (await write.run({ patientId, vitals })) && onDone()}
      />
    </>
  );
}

export function RecordVitals({ patientId }: { patientId: string }): ReactNode {
  return <AddVitals>{(close) => <Recording patientId={patientId} onDone={close} />}</AddVitals>;
}
