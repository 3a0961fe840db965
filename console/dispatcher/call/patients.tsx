import type { ReactNode } from 'react';
import {
  DispatcherPatientsDocument,
  type DispatcherCallFragment,
  type AnswersFragment,
  type DispatcherCallsFragment,
  type DispatcherPatientFragment,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Answers } from '../../patient/answers.tsx';
import { Badge, Card, TriageBadge } from '../../ui/blocks.tsx';
import { classes } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import {
  ageAndSex,
  DECLINE_REASONS,
  ENQUIRY_RESULTS,
  statusOf,
  TIMES,
} from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';
import styles from './call.module.css';
import { MoveButton } from './move.tsx';

const TONES = {
  COORDINATING: 'warn',
  DESTINATION_RECORDED: 'info',
  CONFIRMED: 'good',
  CANCELLED: 'plain',
} as const;

const isSought = ({ status, closedAt }: DispatcherPatientFragment): boolean =>
  status === 'COORDINATING' && !closedAt;

export function Destination({ patient }: { patient: DispatcherPatientFragment }): ReactNode {
  return (
    <span>
      <Badge tone={TONES[patient.status]}>{statusOf(patient)}</Badge>{' '}
      {patient.destination?.name ?? patient.unlistedDestination}
    </span>
  );
}

/** What hospitals have said, on their boards and on the crew's telephone. */
function Search({ patient }: { patient: AnswersFragment & DispatcherCallsFragment }): ReactNode {
  const { answers, enquiries } = patient;
  return (
    <>
      {(answers?.length !== 0 || enquiries.length === 0) && <Answers patient={patient} />}
      {enquiries.map(({ id, hospital, unlistedHospital, startedAt, result, reason, lapsed }) => (
        <p key={id}>
          <Badge tone={result === 'DECLINED' ? 'bad' : 'plain'}>
            電話：{result ? ENQUIRY_RESULTS[result] : '結果なし'}
            {lapsed && result === 'ACCEPTED' && '（搬送先の変更前）'}
          </Badge>{' '}
          {hospital?.name ?? unlistedHospital}{' '}
          <span className="muted small">
            {clockTime(startedAt)} {reason && DECLINE_REASONS[reason]}
          </span>
        </p>
      ))}
    </>
  );
}

export function Patients({ incident }: { incident: DispatcherCallFragment }): ReactNode {
  const { id } = incident;
  const read = usePages(DispatcherPatientsDocument, { id }, (data) => data.incident?.patients, {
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
                {isSought(patient) && <Search patient={patient} />}
                <p className="muted small">
                  {patient.crew?.name}
                  {Object.entries(TIMES).map(([name, label]) => {
                    const at = patient.timeline[name as keyof typeof TIMES];
                    return at && `／${label} ${clockTime(at)}`;
                  })}
                </p>
                <div>
                  {!incident.erasedAt && <MoveButton incident={incident} patient={patient} />}
                </div>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
