import {
  Ambulance,
  BedDouble,
  ClipboardPen,
  Helicopter,
  MapIcon,
  TriangleAlert,
  UserCheck,
} from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Route } from 'wouter';
import {
  HospitalDisasterDocument,
  HospitalMissionsDocument,
  HospitalOwnCapacityDocument,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { useRead } from '../api/use-read.ts';
import { OutageAlert } from '../shell/connection.tsx';
import { Frame } from '../shell/frame.tsx';
import { NoticeAlerts, useNotices } from '../shell/notices.tsx';
import { AlarmAlerts, Alarms } from './board/alarm-alerts.tsx';
import { alarmsOf } from './board/alarms.ts';
import { Board, OwnPatients, usePatients } from './board/board.tsx';
import { inBoardOrder } from './board/standing.ts';
import { useCalling } from './board/use-calling.ts';
import { CapacityScreen } from './capacity/capacity-screen.tsx';
import { RegionScreen } from './capacity/region-screen.tsx';
import { DisasterScreen, ReportDue, reportDueIn } from './disaster/disaster-screen.tsx';
import { Inbound } from './missions/inbound.tsx';
import { Worklist } from './outcomes/worklist.tsx';
import { useOwnHospital } from './own-hospital.ts';
import { StatusStrip } from './status-strip.tsx';

const MissionsScreen = lazy(() => import('./missions/missions-screen.tsx'));

/** The board itself shows what the other kinds tell. */
const NOTICE_KINDS = [
  'PLACED_ELSEWHERE',
  'CANCELLED',
  'REDIRECTED',
  'HANDED_OVER',
  'HELI_STAND_DOWN',
] as const;

/** Whatever may call for attention is read here, so that it does so on every screen. */
export default function Screens(): ReactNode {
  const own = useOwnHospital();
  const open = usePatients({ open: true });
  const board = { ...open, data: open.data && inBoardOrder(open.data, own) };
  const notices = useNotices();
  const alarms = alarmsOf(board.data ?? [], notices ?? [], own);
  const calls = useCalling(board.data, alarms, own);
  const ownState = useRead(
    HospitalOwnCapacityDocument,
    { id: own.id },
    { live: ['capacity', 'disaster'], areaCodes: own.area ? [own.area.code] : undefined },
  );
  const capacity = { ...ownState, data: ownState.data?.hospital?.capacity };
  const disaster = useRead(HospitalDisasterDocument, { id: own.id }, { live: ['disaster'] });
  const flights = usePages(HospitalMissionsDocument, {}, ({ missions }) => missions, {
    live: ['heli'],
    all: true,
  });
  return (
    <Frame
      rings
      menu={[
        { path: '/patients', label: '受入照会', icon: Ambulance, count: calls.waiting.length },
        { path: '/own', label: '自院の患者', icon: UserCheck },
        { path: '/outcomes', label: '転帰', icon: ClipboardPen },
        { path: '/capacity', label: '空床', icon: BedDouble },
        { path: '/region', label: '地域', icon: MapIcon },
        { path: '/missions', label: 'ヘリ', icon: Helicopter, count: flights.data?.length },
        {
          path: '/disaster',
          label: '災害',
          icon: TriangleAlert,
          count: disaster.data && reportDueIn(disaster.data) ? 1 : 0,
        },
      ]}
      banner={
        <>
          <StatusStrip calls={board.data && calls} capacity={capacity.data} />
          <AlarmAlerts alarms={alarms} />
          <NoticeAlerts notices={notices} kinds={NOTICE_KINDS} />
          <OutageAlert of="heli" />
          {flights.data && <Inbound missions={flights.data} />}
          {disaster.data && <ReportDue disaster={disaster.data} />}
        </>
      }
    >
      <Route path="/patients/:id?">
        {({ id }) => (
          <Alarms value={alarms}>
            <Board
              title="受入照会"
              path="/patients"
              read={board}
              openId={id}
              empty="いま搬送先を探している傷病者はいません。救急隊が登録すると、音が鳴ってここに出ます。"
            />
          </Alarms>
        )}
      </Route>
      <Route path="/own/:id?">{({ id }) => <OwnPatients openId={id} />}</Route>
      <Route path="/outcomes">
        <Worklist />
      </Route>
      <Route path="/capacity">
        <CapacityScreen read={capacity} />
      </Route>
      <Route path="/region">
        <RegionScreen />
      </Route>
      <Route path="/missions/:page?">{({ page }) => <MissionsScreen page={page} />}</Route>
      <Route path="/disaster">
        <DisasterScreen read={disaster} />
      </Route>
    </Frame>
  );
}
