import { Phone } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PictureHospitalFragment } from '../api/graph.generated.ts';
import { Badge, Facts, TriageBadge } from '../ui/blocks.tsx';
import { classes, LinkButton } from '../ui/button.tsx';
import { BED_KINDS, DIVERSION_REASONS, EMERGENCY_LEVELS, extentOf } from '../words/capacity.ts';
import { nearTime } from '../words/near-time.ts';
import { CAPABILITIES, DECLINE_REASONS, SEVERITIES } from '../words/patient.ts';
import { telAddress } from '../words/phone.ts';
import { duration } from '../words/time.ts';
import { AvailabilityBadge } from './availability-badge.tsx';
import styles from './region.module.css';

type Hospital = PictureHospitalFragment;

function bedsOf({ beds }: Hospital['capacity']): string {
  const fresh = beds.filter(({ free }) => free !== null);
  if (fresh.length === 0) return '';
  const counts = fresh.map(({ kind, free }) => `${BED_KINDS[kind]} ${free}`).join('、');
  return `${counts}（${duration(Math.max(...fresh.map(({ ageMinutes }) => ageMinutes)))}前）`;
}

function Activity({ activity: { transports, declines } }: Pick<Hospital, 'activity'>): ReactNode {
  const entries = [
    ...transports.map(({ decidedAt, onTheWay, triage, severity }) => ({
      at: decidedAt,
      what: (
        <>
          {onTheWay ? '搬送中' : '受入'} {triage && <TriageBadge triage={triage} />}{' '}
          {severity && SEVERITIES[severity]}
        </>
      ),
    })),
    ...declines.map(({ declinedAt, reason }) => ({
      at: declinedAt,
      what: `受入不可${reason ? `（${DECLINE_REASONS[reason]}）` : ''}`,
    })),
  ].sort((one, other) => other.at.localeCompare(one.at));
  if (entries.length === 0) return <p className="muted">24時間の搬送・受入不可はありません。</p>;
  return (
    <details className={styles.activity}>
      <summary>
        24時間の搬送 <strong>{transports.length}</strong>件、受入不可{' '}
        <strong>{declines.length}</strong>件
      </summary>
      <ul className="bare">
        {entries.map(({ at, what }, index) => (
          <li key={index}>
            <span className="muted">{nearTime(at)}</span> {what}
          </li>
        ))}
      </ul>
    </details>
  );
}

export function HospitalState({
  hospital,
  isOwn,
}: {
  hospital: Hospital;
  isOwn: boolean;
}): ReactNode {
  const { name, phone, capacity, activity } = hospital;
  const { availability, profile, diversions, duties } = capacity;
  const [last] = activity.transports;
  return (
    <li className={classes('card stack', isOwn && styles.own)}>
      <div className={styles.heading}>
        <p>
          <strong>{name}</strong> {isOwn && <Badge tone="info">自院</Badge>}
        </p>
        {phone && !isOwn && (
          <LinkButton kind="quiet" className="nowrap" href={telAddress(phone)}>
            <Phone />
            {phone}
          </LinkButton>
        )}
      </div>
      <p className="row">
        <AvailabilityBadge availability={availability} />
        {activity.onTheWay > 0 && <Badge tone="info">{activity.onTheWay}人を搬送中</Badge>}
        {profile?.emergencyLevel && <Badge>{EMERGENCY_LEVELS[profile.emergencyLevel]}</Badge>}
      </p>
      <Facts
        of={{
          受入停止: diversions
            .map(({ department, until, reason, note }) =>
              [
                extentOf({ department }),
                `${nearTime(until)}まで`,
                reason !== 'OTHER' && DIVERSION_REASONS[reason],
                note,
              ]
                .filter(Boolean)
                .join(' '),
            )
            .join('\n'),
          空床: bedsOf(capacity),
          当番: duties
            .map(({ department, endsAt }) => `${extentOf({ department })} ${nearTime(endsAt)}まで`)
            .join('\n'),
          対応: profile?.capabilities?.map((each) => CAPABILITIES[each]).join('、'),
          直近の搬送: last && nearTime(last.decidedAt),
        }}
      />
      <Activity activity={activity} />
    </li>
  );
}
