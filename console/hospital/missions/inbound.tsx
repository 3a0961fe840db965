import type { ReactNode } from 'react';
import type { HospitalMissionsQuery } from '../../api/graph.generated.ts';
import { Callout } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { chime } from '../../ui/sound.ts';
import { useArrivals } from '../../ui/use-arrivals.ts';
import { clockTime } from '../../words/time.ts';
import { useOwnHospital } from '../own-hospital.ts';

/** The Doctor-Heli missions that are bound for this hospital, until they arrive. */
export function Inbound({
  missions,
}: {
  missions: HospitalMissionsQuery['missions']['nodes'];
}): ReactNode {
  const own = useOwnHospital();
  const inbound = missions.filter(
    ({ destination, times }) => destination?.hospital?.id === own.id && !times.arrivedAt,
  );
  useArrivals(inbound, () => chime('urgent'));
  return inbound.map(({ id, number, times }) => (
    <Callout key={id} action={<LinkButton href={`/missions/${id}`}>ヘリの状況を見る</LinkButton>}>
      <strong>ドクターヘリ {number} の搬送先は自院です。</strong>
      {times.hospitalEta && `到着予定 ${clockTime(times.hospitalEta)}`}
    </Callout>
  ));
}
