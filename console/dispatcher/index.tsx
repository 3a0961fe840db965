import {
  ClipboardCheck,
  FileText,
  GraduationCap,
  Headset,
  Helicopter,
  Hospital,
} from 'lucide-react';
import { type ReactNode } from 'react';
import { Route, useLocation } from 'wouter';
import { DispatcherIncidentsDocument } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { GuidanceLogs } from '../guidance/logs.tsx';
import { GuidanceRecord } from '../guidance/record.tsx';
import { GuidanceReviews } from '../guidance/reviews.tsx';
import { GuidanceStatistics } from '../guidance/statistics.tsx';
import { GuidanceTraining } from '../guidance/training.tsx';
import { MissionList } from '../mission/list.tsx';
import { HeliOperations } from '../mission/operations.tsx';
import { HeliReview } from '../mission/review.tsx';
import { MissionView } from '../mission/view.tsx';
import { Frame } from '../shell/frame.tsx';
import { Page } from '../ui/blocks.tsx';
import { LinkButton } from '../ui/button.tsx';
import { chime } from '../ui/sound.ts';
import { useArrivals } from '../ui/use-arrivals.ts';
import { HeliNews, StillGuiding } from './banner.tsx';
import { Incident } from './call/incident.tsx';
import { OpenIncidents } from './department.ts';
import { Drill } from './drills/drill.tsx';
import { Drills } from './drills/drills.tsx';
import { promptOf } from './heli-prompt.ts';
import { Incidents } from './incidents.tsx';
import { NewCallKey } from './new-call.tsx';
import { Region } from './region.tsx';
import { keyOf } from './taken-calls.ts';

export default function Screens(): ReactNode {
  const [location] = useLocation();
  const open = usePages(DispatcherIncidentsDocument, { open: true }, ({ incidents }) => incidents, {
    live: ['incident', 'patient', 'guidance', 'heli'],
    all: true,
  });
  // Only what the dispatch system posts has a number. Whoever opens one here needs no telling.
  useArrivals(
    open.data?.filter(({ number }) => number),
    () => chime('news'),
  );
  useArrivals(
    open.data?.flatMap((incident) =>
      promptOf(incident).map(({ id }) => ({ id: `${incident.id} ${id}` })),
    ),
    () => chime('urgent'),
  );
  const shownId = /^\/incidents\/(.+)/.exec(location)?.[1];
  const isOnCall = /^\/(incidents|drills)\/./.test(location);
  const menu = [
    { path: '/incidents', label: '事案', icon: Headset, count: open.data?.length },
    { path: '/missions', label: 'ヘリ', icon: Helicopter },
    { path: '/region', label: '応需状況', icon: Hospital },
    { path: '/records', label: '指導の記録', icon: FileText },
    { path: '/reviews', label: '事後検証', icon: ClipboardCheck },
    { path: '/drills', label: '訓練', icon: GraduationCap },
  ];
  return (
    <OpenIncidents value={open}>
      {location !== '/incidents' && <NewCallKey />}
      <Frame
        rings
        menu={menu}
        banner={
          <>
            <StillGuiding shownId={shownId} />
            <HeliNews shownId={shownId} isOnCall={isOnCall} />
          </>
        }
      >
        <Route path="/incidents">
          <Incidents />
        </Route>
        <Route path="/incidents/:id">{({ id }) => <Incident key={keyOf(id)} id={id} />}</Route>
        <Route path="/missions">
          <Page
            title="ドクターヘリ"
            actions={
              <>
                <LinkButton href="/missions/operations">災害運用</LinkButton>
                <LinkButton href="/missions/review">運航実績</LinkButton>
              </>
            }
          >
            <MissionList />
          </Page>
        </Route>
        <Route path="/missions/operations">
          <HeliOperations />
        </Route>
        <Route path="/missions/review">
          <HeliReview />
        </Route>
        <Route path="/missions/:id">{({ id }) => <MissionView id={id} />}</Route>
        <Route path="/region">
          <Region />
        </Route>
        <Route path="/records">
          <Page
            title="口頭指導の記録"
            actions={
              <>
                <LinkButton href="/records/statistics">統計と件数一覧表</LinkButton>
                <LinkButton href="/records/training">指導員と研修</LinkButton>
              </>
            }
          >
            <GuidanceLogs />
          </Page>
        </Route>
        <Route path="/records/statistics">
          <GuidanceStatistics />
        </Route>
        <Route path="/records/training">
          <GuidanceTraining />
        </Route>
        <Route path="/records/:id">
          {({ id }) => (
            <Page title="口頭指導の記録">
              <GuidanceRecord id={id} />
            </Page>
          )}
        </Route>
        <Route path="/reviews">
          <GuidanceReviews />
        </Route>
        <Route path="/drills">
          <Drills />
        </Route>
        <Route path="/drills/:id">{({ id }) => <Drill key={id} id={id} />}</Route>
      </Frame>
    </OpenIncidents>
  );
}
