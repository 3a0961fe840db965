import type { ReactNode } from 'react';
import { RegionalPictureDocument } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { Empty } from '../ui/blocks.tsx';
import { classes } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { HospitalState } from './hospital-state.tsx';
import styles from './region.module.css';

/** 応需状況一覧: what each hospital of a medical area can take, and has taken in 24 hours. */
export function RegionalPicture({ areaCode }: { areaCode: string }): ReactNode {
  const ownId = useViewer().hospital?.id;
  const read = useRead(
    RegionalPictureDocument,
    { areaCode },
    { live: ['capacity', 'disaster'], areaCodes: [areaCode] },
  );
  return (
    <Loaded read={read}>
      {({ medicalAreas }) => {
        const hospitals = medicalAreas.nodes[0]?.picture.hospitals ?? [];
        if (hospitals.length === 0)
          return <Empty>この医療圏の医療機関が参加すると、空床や受入の状況がここに出ます。</Empty>;
        return (
          <ul className={classes('bare', styles.hospitals)} aria-label="医療機関の応需状況">
            {hospitals.map((hospital) => (
              <HospitalState key={hospital.id} hospital={hospital} isOwn={hospital.id === ownId} />
            ))}
          </ul>
        );
      }}
    </Loaded>
  );
}
