import { useEffect, useState, type ReactNode } from 'react';
import { HospitalPatientDocument } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { newsOf } from '../board/standing.ts';
import { markLooked } from '../board/use-calling.ts';
import { Gone, type Sighting } from './gone.tsx';
import { PatientRecord } from './patient-record.tsx';

export function PatientDetail({ id }: { id: string }): ReactNode {
  const read = useRead(HospitalPatientDocument, { id }, { live: ['patient', 'answer'] });
  const [sighting, setSighting] = useState<Sighting & { news: string }>();
  if (!sighting && read.data?.patient)
    setSighting({
      id,
      number: read.data.patient.number,
      cursor: read.data.patients.eventCursor,
      news: newsOf(read.data.patient),
    });
  // Left open on an unwatched screen, it has not been looked at when it turns red or comes back.
  useEffect(() => sighting && markLooked(sighting.news), [sighting]);
  return (
    <Loaded read={read}>
      {({ patient }) => {
        if (patient) return <PatientRecord patient={patient} />;
        if (read.error) return null;
        if (sighting) return <Gone sighting={sighting} />;
        return (
          <Callout tone="warn">
            <h2>この傷病者は表示できません</h2>
            <p>他院に決まったか、搬送が取り消されたか、登録から48時間が過ぎています。</p>
          </Callout>
        );
      }}
    </Loaded>
  );
}
