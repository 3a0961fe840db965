import type { ReactNode } from 'react';
import type { Read } from '../api/use-read.ts';
import { MissionView } from '../mission/view.tsx';
import { Callout, Page } from '../ui/blocks.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { currentOf } from './current.ts';
import { UnderWay } from './desk.tsx';
import type { OpenMission } from './open-missions.ts';
import { FlightPatient } from './patient.tsx';
import { Readiness } from './readiness.tsx';

export function Mission({ id }: { id: string }): ReactNode {
  return <MissionView id={id} patient={(patientId) => <FlightPatient id={patientId} />} />;
}

/** The first screen of those who fly. */
export function Flight({ read }: { read: Read<OpenMission[]> }): ReactNode {
  const current = currentOf(read.data ?? []);
  if (current) return <Mission id={current.id} />;
  return (
    <Page title="現在の出動" narrow>
      <Loaded read={read}>
        {(missions) =>
          missions.length > 0 ? (
            <UnderWay missions={missions} />
          ) : (
            <Callout>出動はありません。要請が届くと、音が鳴ってこの画面に表示されます。</Callout>
          )
        }
      </Loaded>
      <Readiness />
    </Page>
  );
}
