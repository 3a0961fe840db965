import { useContext, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useNow } from '../../api/clock.ts';
import { Badge, Empty, TriageBadge } from '../../ui/blocks.tsx';
import { classes } from '../../ui/button.tsx';
import { useSteadyList } from '../../ui/use-steady-list.ts';
import { SECOND } from '../../words/durations.ts';
import { nearTime } from '../../words/near-time.ts';
import { ageAndSex } from '../../words/patient.ts';
import { duration, minutesBetween } from '../../words/time.ts';
import { useOwnHospital } from '../own-hospital.ts';
import { Alarms } from './alarm-alerts.tsx';
import styles from './board.module.css';
import { StandingBadge } from './standing-badge.tsx';
import { arrestOf, isUrgent, type Row } from './standing.ts';
import { useIsUnseen } from './use-calling.ts';

const ALARMS: Record<string, string> = { DETERIORATED: '急変', SEARCHING_AGAIN: '再調整' };

const stripeOf = (patient: Row): string | null =>
  isUrgent(patient) ? 'triage-RED' : patient.triage && `triage-${patient.triage}`;

function Summary({
  patient,
  time,
  isUnseen,
}: {
  patient: Row;
  time: Date;
  isUnseen: boolean;
}): ReactNode {
  const { triage, complaint, number, crew, registeredAt, status, stale } = patient;
  const alarm = useContext(Alarms).find((each) => each.patient.id === patient.id);
  const arrest = arrestOf(patient);
  return (
    <>
      <span className={styles.line}>
        <TriageBadge triage={triage} />
        <strong className={styles.who}>{ageAndSex(patient)}</strong>
        {(alarm || isUnseen) && (
          <span className={styles.unseen}>{ALARMS[alarm?.notice.kind ?? ''] ?? '未読'}</span>
        )}
        <span className={styles.end}>
          {status === 'COORDINATING' && !patient.closedAt ? (
            <>
              <small>待ち</small> <strong>{duration(minutesBetween(registeredAt, time))}</strong>
            </>
          ) : (
            nearTime(registeredAt)
          )}
        </span>
      </span>
      <span className={styles.line}>
        {arrest && <Badge tone="bad">{arrest}</Badge>}
        <span className={styles.clipped}>{complaint ?? '主訴は未入力'}</span>
      </span>
      <span className={styles.line}>
        <strong className="small">{number}</strong>
        <span className={classes(styles.clipped, 'muted small')}>{crew?.name}</span>
        <span className={styles.end}>
          {stale && <Badge>更新なし</Badge>} <StandingBadge patient={patient} />
        </span>
      </span>
    </>
  );
}

/** Rows of one height, so that a change within one moves no other. */
export function PatientList({
  patients,
  path,
  openId,
  empty,
}: {
  patients: readonly Row[];
  /** Where a row leads, before the patient's id. */
  path: string;
  openId: string | undefined;
  empty: string;
}): ReactNode {
  const { places, list } = useSteadyList(patients, { rows: 'li', heldBy: 'screen' });
  const isUnseen = useIsUnseen(useOwnHospital());
  const time = useNow(10 * SECOND);
  return (
    <ul ref={list} className={classes('bare', styles.rows)} aria-label="傷病者">
      {places.map(({ id, item }) => (
        <li key={id}>
          {item ? (
            <Link
              href={`${path}/${id}`}
              className={classes(styles.row, stripeOf(item))}
              aria-current={id === openId ? 'true' : undefined}
            >
              <Summary patient={item} time={time} isUnseen={isUnseen(item)} />
            </Link>
          ) : (
            <p className={styles.left}>この傷病者は一覧から外れました</p>
          )}
        </li>
      ))}
      {places.length === 0 && (
        <li>
          <Empty>{empty}</Empty>
        </li>
      )}
    </ul>
  );
}
