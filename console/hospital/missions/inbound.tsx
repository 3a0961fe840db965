import type { ReactNode } from 'react';
import type { HospitalMissionsQuery, MissionDestinationStatus } from '../../api/graph.generated.ts';
import { Alert } from '../../shell/alerts/alert.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { chime } from '../../ui/sound.ts';
import { useArrivals } from '../../ui/use-arrivals.ts';
import { clockTime } from '../../words/time.ts';
import { useOwnHospital } from '../own-hospital.ts';

const NEWS: Partial<Record<MissionDestinationStatus, string>> = {
  PROPOSED: 'で、自院への転院搬送を調整しています。',
  EXPECTED: 'の搬送先は自院です。',
  IN_DOUBT: 'は、搬送先を決め直しています。',
};

/** The Doctor-Heli missions that may be bound for this hospital, until they arrive or are called off. */
export function Inbound({
  missions,
}: {
  missions: HospitalMissionsQuery['missions']['nodes'];
}): ReactNode {
  const own = useOwnHospital();
  const inbound = missions.flatMap(({ destination: to, ...mission }) =>
    to?.hospital?.id === own.id && NEWS[to.status] ? [{ ...mission, status: to.status }] : [],
  );
  useArrivals(
    inbound
      .filter(({ status }) => status !== 'IN_DOUBT')
      .map(({ id, status }) => ({ id: id + status })),
    () => chime('urgent'),
  );
  return inbound.map(({ id, number, status, times }) => (
    <Alert
      key={id}
      urgency={status === 'EXPECTED' ? 'high' : 'normal'}
      tone={status === 'IN_DOUBT' ? 'warn' : 'info'}
      action={<LinkButton href={`/missions/${id}`}>ヘリの状況を見る</LinkButton>}
    >
      <strong>
        ドクターヘリ {number} {NEWS[status]}
      </strong>
      {status === 'EXPECTED' && times.hospitalEta && `到着予定 ${clockTime(times.hospitalEta)}`}
    </Alert>
  ));
}
