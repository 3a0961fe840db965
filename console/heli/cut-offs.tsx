import type { ReactNode } from 'react';
import { useWindow, type Plan } from '../mission/fleet.tsx';
import { standingOf } from '../mission/hours.ts';
import styles from '../mission/mission.module.css';
import { StateBadge } from '../mission/parts.tsx';
import { Card, Facts } from '../ui/blocks.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { clockTime, day } from '../words/time.ts';
import own from './heli.module.css';

type Zone = Plan['departments'][number]['municipalities'][number];

/** Municipalities at one flight time share their cut-off, so any of them answers for all. */
function Band({ plan, zones }: { plan: string; zones: readonly Zone[] }): ReactNode {
  const read = useWindow(plan, zones[0]?.code ?? '');
  return (
    <li>
      <Loaded read={read}>
        {({ heliRequestWindow: window }) =>
          window && (
            <p className="row">
              <span>
                <span className={styles.time}>{clockTime(window.lastRequestAt)}</span> まで
              </span>
              <StateBadge of={standingOf(window, read.time)} />
              <span className="muted">片道 {window.flightMinutes}分</span>
            </p>
          )
        }
      </Loaded>
      <p className={`small ${own.towns}`}>
        {zones.map(({ name, code }) => name ?? code).join('、')}
      </p>
    </li>
  );
}

export function CutOffs({ plan }: { plan: Plan }): ReactNode {
  const zones = plan.departments.flatMap(({ municipalities }) => municipalities);
  const bands = [...new Set(zones.map(({ flightMinutes }) => flightMinutes))].sort((a, b) => a - b);
  const read = useWindow(plan.key, zones[0]?.code ?? '');
  const window = read.data?.heliRequestWindow;
  return (
    <Card title={`${day(read.time)} の要請受付`}>
      {window && (
        <Facts
          of={{
            待機: `${clockTime(window.opensAt)}〜${clockTime(window.standbyEndsAt)}`,
            最終受付: clockTime(window.closesAt),
          }}
        />
      )}
      <ul className={`bare ${styles.rows}`}>
        {bands.map((minutes) => (
          <Band
            key={minutes}
            plan={plan.key}
            zones={zones.filter(({ flightMinutes }) => flightMinutes === minutes)}
          />
        ))}
      </ul>
      <p className="small muted">{plan.name}による目安です。時間外の要請も届きます。</p>
    </Card>
  );
}
