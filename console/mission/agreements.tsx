import type { ReactNode } from 'react';
import { Badge, Card } from '../ui/blocks.tsx';
import { WriteButton } from '../ui/writes.tsx';
import { clockTime } from '../words/time.ts';
import styles from './mission.module.css';
import type { OfMission } from './parts.tsx';
import { AGREEMENTS } from './words.ts';

const ORDER = Object.keys(AGREEMENTS) as (keyof typeof AGREEMENTS)[];

/** A transfer's prior agreements. Each keeps its row, so that none moves when another is given. */
export function Agreements({ mission }: OfMission): ReactNode {
  if (mission.status !== 'ARRANGING') return null;
  return (
    <Card title="事前調整">
      <ul className={`bare ${styles.rows}`}>
        {ORDER.map((agreement) => {
          const given = mission.steps.find((step) => step.agreement === agreement);
          if (!given && !mission.agreementsDue.includes(agreement)) return null;
          return (
            <li key={agreement} className={`${styles.line} ${styles.agreement}`}>
              <p>
                <Badge tone={given ? 'good' : 'warn'}>
                  {given ? `${clockTime(given.at)} 了承済み` : '了承待ち'}
                </Badge>{' '}
                <strong>{AGREEMENTS[agreement]}</strong>
              </p>
              {mission.allowedAgreements.includes(agreement) && (
                <WriteButton
                  mutation="missionAgreementRecord"
                  input={{ missionId: mission.id, agreement }}
                  kind="go"
                  aria-label={`${AGREEMENTS[agreement]}の了承を記録`}
                >
                  了承を記録
                </WriteButton>
              )}
            </li>
          );
        })}
      </ul>
      <p className="small muted">
        自分が了承するとき、または電話で了承を得たときに押します。そろったら、
        {mission.padToPad ? '搬送元の病院' : '搬送元の消防本部'}が出動を要請します。
      </p>
    </Card>
  );
}
