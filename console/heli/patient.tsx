import type { ReactNode } from 'react';
import { HeliPatientDocument } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import styles from '../mission/mission.module.css';
import { More } from '../mission/parts.tsx';
import { Answers } from '../patient/answers.tsx';
import { Attachments } from '../patient/attachments.tsx';
import { PatientFacts } from '../patient/patient-facts.tsx';
import { VitalsTable } from '../patient/vitals-table.tsx';
import { useViewer } from '../shell/viewer.ts';
import { Callout } from '../ui/blocks.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { spokenDate } from '../words/birth-date.ts';
import { RecordVitals } from './vitals.tsx';

/** The hub gives the name to the doctor and nurse alone. For the others the record is folded away. */
export function FlightPatient({ id }: { id: string }): ReactNode {
  const isMedic = useViewer().role === 'FLIGHT_MEDIC';
  return (
    <Loaded read={useRead(HeliPatientDocument, { id }, { live: ['patient'] })}>
      {({ patient }) => {
        if (!patient) return null;
        const { identity, cardiacArrest, complaint, attachments, answers } = patient;
        const record = (
          <>
            <VitalsTable patient={patient} />
            <PatientFacts patient={patient} complaint={false} />
            {attachments.length > 0 && <Attachments patient={patient} />}
            {Boolean(answers?.length) && (
              <More title="病院の回答">
                <Answers patient={patient} />
              </More>
            )}
          </>
        );
        return (
          <>
            {cardiacArrest && (
              <Callout tone="bad">
                <strong>心肺停止</strong>
              </Callout>
            )}
            {identity && (
              <p>
                <strong>{identity.name}</strong> {identity.nameKana}{' '}
                <span className="nowrap">
                  {identity.birthDate && `${spokenDate(identity.birthDate)}生`}
                </span>
              </p>
            )}
            {complaint && <p className={`typed ${styles.place}`}>{complaint}</p>}
            {isMedic && <RecordVitals patientId={id} number={patient.number} />}
            {isMedic ? record : <More title="バイタルと詳しい情報">{record}</More>}
          </>
        );
      }}
    </Loaded>
  );
}
