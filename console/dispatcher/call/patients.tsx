import type { ReactNode } from 'react';
import {
  DispatcherPatientsDocument,
  type DispatcherPatientFragment,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Answers } from '../../patient/answers.tsx';
import { Badge, Card, TriageBadge } from '../../ui/blocks.tsx';
import { classes } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { ageAndSex, STATUSES, TIMES } from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';
import styles from './call.module.css';

const TONES = {
  COORDINATING: 'warn',
  DESTINATION_RECORDED: 'info',
  CONFIRMED: 'good',
  CANCELLED: 'plain',
} as const;

export function Destination({ patient }: { patient: DispatcherPatientFragment }): ReactNode {
  return (
    <span>
      <Badge tone={TONES[patient.status]}>{STATUSES[patient.status]}</Badge>{' '}
      {patient.destination?.name ?? patient.unlistedDestination}
    </span>
  );
}

export function Patients({ id }: { id: string }): ReactNode {
  const read = usePages(DispatcherPatientsDocument, { id }, ({ incident }) => incident?.patients, {
    live: ['patient', 'answer'],
    all: true,
  });
  return (
    <Card title="傷病者と搬送先">
      <Loaded read={read} empty="救急隊が登録すると、ここに出ます。">
        {(patients) => (
          <ul className={classes('bare', styles.patients)}>
            {patients.toReversed().map((patient) => (
              <li key={patient.id} className="stack">
                <p className="row">
                  <strong>{patient.number}</strong>
                  {patient.triage && <TriageBadge triage={patient.triage} />}
                  {patient.cardiacArrest && <Badge tone="bad">心肺停止</Badge>}
                  <span>
                    {ageAndSex(patient)} {patient.complaint}
                  </span>
                </p>
                <strong>
                  <Destination patient={patient} />
                </strong>
                {patient.status === 'COORDINATING' && <Answers patient={patient} />}
                <p className="muted small">
                  {patient.crew?.name}
                  {Object.entries(TIMES).map(([name, label]) => {
                    const at = patient.timeline[name as keyof typeof TIMES];
                    return at && `／${label} ${clockTime(at)}`;
                  })}
                </p>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
