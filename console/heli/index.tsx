import { ChartColumn, Helicopter, List, MapPin, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Route } from 'wouter';
import { KeepsDialogs } from '../mission/kept-dialog.tsx';
import { LandingPoints } from '../mission/landing-points.tsx';
import { HeliOperations } from '../mission/operations.tsx';
import { HeliReview } from '../mission/review.tsx';
import { Frame } from '../shell/frame.tsx';
import { Notices } from '../shell/notices.tsx';
import { useViewer } from '../shell/viewer.ts';
import { MissionAlerts } from './alerts.tsx';
import { Desk } from './desk.tsx';
import { Flight, Mission } from './flight.tsx';
import { History } from './history.tsx';
import { isRequest, useAlerts, useOpenMissions } from './open-missions.ts';

export default function Screens(): ReactNode {
  const isDesk = useViewer().role === 'HELI_DESK';
  const read = useOpenMissions();
  useAlerts(read.data);
  const requests = read.data?.filter(isRequest).length;
  const arranging = read.data?.filter(({ status }) => status === 'ARRANGING').length;
  return (
    <Frame
      rings
      needs="heli"
      menu={[
        { path: '/now', label: isDesk ? '運航状況' : '出動', icon: Helicopter, count: requests },
        { path: '/missions', label: '事案', icon: List, count: arranging },
        { path: '/landing-points', label: isDesk ? '離着陸場所' : '着陸場所', icon: MapPin },
        { path: '/operations', label: '災害運用', icon: TriangleAlert },
        { path: '/review', label: '実績', icon: ChartColumn },
      ]}
      banner={
        <>
          <MissionAlerts missions={read.data ?? []} />
          <Notices kinds={['HELI_STAND_DOWN', 'HELI_SERVICE']} />
        </>
      }
    >
      <Route path="/now">
        <KeepsDialogs>{isDesk ? <Desk read={read} /> : <Flight read={read} />}</KeepsDialogs>
      </Route>
      <Route path="/missions">
        <History />
      </Route>
      <Route path="/missions/:id">{({ id }) => <Mission id={id} />}</Route>
      <Route path="/landing-points">
        <LandingPoints />
      </Route>
      <Route path="/operations">
        <HeliOperations />
      </Route>
      <Route path="/review">
        <HeliReview />
      </Route>
    </Frame>
  );
}
