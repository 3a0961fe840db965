import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { MissionOutlinesDocument, type MissionOutlineFragment } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { Badge, Card } from '../ui/blocks.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { clockTime, dayAndTime } from '../words/time.ts';
import styles from './mission.module.css';
import { StateBadge } from './parts.tsx';
import { headline, reasonOf } from './request-facts.tsx';
import { STATUSES } from './words.ts';

function Row({ mission, badge }: { mission: MissionOutlineFragment; badge: ReactNode }): ReactNode {
  const { id, number, status, drill, times, steps, rendezvous, destination } = mission;
  const eta =
    status === 'TRANSPORTING'
      ? times.hospitalEta
      : ['ACCEPTED', 'OUTBOUND'].includes(status) && times.rendezvousEta;
  const hospital = destination?.status !== 'CALLED_OFF' && destination?.hospital?.name;
  const way = [rendezvous?.name, hospital].filter(Boolean).join(' → ');
  return (
    <li>
      <Link href={`/missions/${id}`} className={styles.entry}>
        <div>
          <p className="row">
            {drill && <Badge tone="warn">訓練</Badge>}
            <StateBadge of={STATUSES[status]} />
            <strong>
              {number} {headline(mission)}
            </strong>
            {eta && <strong>到着予定 {clockTime(eta)}</strong>}
            {badge}
          </p>
          {way && <p>{way}</p>}
          <p className="small muted">
            {[steps[0] && dayAndTime(steps[0].at), mission.fireDepartment?.name, reasonOf(mission)]
              .filter(Boolean)
              .join(' ／ ')}
          </p>
        </div>
        <ChevronRight />
      </Link>
    </li>
  );
}

export function MissionRows<Mission extends MissionOutlineFragment>({
  missions,
  badge,
}: {
  missions: readonly Mission[];
  badge?: (mission: Mission) => ReactNode;
}): ReactNode {
  return (
    <ul className={`bare ${styles.rows}`}>
      {missions.map((mission) => (
        <Row key={mission.id} mission={mission} badge={badge?.(mission)} />
      ))}
    </ul>
  );
}

function Missions({ open, drill }: { open: boolean; drill: boolean }): ReactNode {
  const read = usePages(MissionOutlinesDocument, { open, drill }, ({ missions }) => missions, {
    live: ['heli'],
    all: open,
  });
  return (
    <Card title={`${open ? '進行中の' : '終了した'}${drill ? '訓練' : '事案'}`}>
      <Loaded
        read={read}
        empty={
          open ? 'ドクターヘリの要請があると、ここに表示されます。' : '終了すると、ここに残ります。'
        }
      >
        {(missions) => <MissionRows missions={missions} />}
      </Loaded>
    </Card>
  );
}

/** Cards of the viewer's missions, live: those under way and those ended, or with `open` one of the two. */
export function MissionList({
  open,
  drill = false,
}: {
  open?: boolean;
  drill?: boolean;
}): ReactNode {
  return (
    <>
      {open !== false && <Missions open drill={drill} />}
      {open !== true && <Missions open={false} drill={drill} />}
    </>
  );
}
