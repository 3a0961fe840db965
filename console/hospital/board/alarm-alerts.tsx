import { createContext, type ReactNode } from 'react';
import { Alert } from '../../shell/alerts/alert.tsx';
import { dismissNotices } from '../../shell/notices.tsx';
import { TriageBadge } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { clockTime } from '../../words/time.ts';
import type { Alarm } from './alarms.ts';

/** Lets a patient's row bear the mark of their alarm. */
export const Alarms = createContext<readonly Alarm[]>([]);

export function AlarmAlerts({ alarms }: { alarms: readonly Alarm[] }): ReactNode {
  return alarms.map(({ patient, notice, isCritical, covers }) => (
    <Alert
      key={notice.id}
      urgency={isCritical ? 'critical' : 'normal'}
      at={notice.createdAt}
      action={<LinkButton href={`/patients/${patient.id}`}>開く</LinkButton>}
      onDismiss={() => dismissNotices(covers)}
    >
      <strong>{clockTime(notice.createdAt)}</strong>{' '}
      {patient.triage && <TriageBadge triage={patient.triage} />} {notice.text}
    </Alert>
  ));
}
