import { lazy, Suspense, useEffect, type ComponentType, type ReactNode } from 'react';
import { Route, Router, Switch, useLocation } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import type { Role } from '../api/graph.generated.ts';
import { sessionEnded } from '../api/http.ts';
import { onReturn } from '../api/on-return.ts';
import { seat } from '../api/seat.ts';
import { loadSite, site } from '../api/site.ts';
import { useStore } from '../api/store.ts';
import { Loaded, Loading } from '../ui/loaded.tsx';
import { Toasts } from '../ui/toasts.tsx';
import { Crash } from './crash.tsx';
import { QrEntry, ScanAgain } from './qr-entry.tsx';
import { isCrewSeat, useViewerRead, ViewerContext } from './viewer.ts';

// Each role loads only its own screens.
const SignInForm = lazy(() => import('../sign-in/index.tsx'));
const DemoEntrance = lazy(() => import('../demo/entrance.tsx'));
const heli = lazy(() => import('../heli/index.tsx'));
const office = lazy(() => import('../office/index.tsx'));
const SCREENS: Partial<Record<Role, ComponentType>> = {
  CREW: lazy(() => import('../crew/index.tsx')),
  HOSPITAL: lazy(() => import('../hospital/index.tsx')),
  DISPATCHER: lazy(() => import('../dispatcher/index.tsx')),
  HELI_DESK: heli,
  FLIGHT_CREW: heli,
  FLIGHT_MEDIC: heli,
  FIRE_DEPARTMENT: office,
  PREFECTURE: office,
  REVIEWER: office,
  ADMIN: lazy(() => import('../admin/index.tsx')),
};

/** A demo's front page is a choice of roles; the pages under /sign-in/ stay the real ones. */
function SignIn(): ReactNode {
  const isDemo = useStore(site)?.demo;
  const [location] = useLocation();
  return isDemo && !location.startsWith('/sign-in/') ? <DemoEntrance /> : <SignInForm />;
}

function SignedIn(): ReactNode {
  return (
    <Loaded read={useViewerRead()}>
      {(viewer) => {
        const Screens = SCREENS[viewer.role] ?? SignIn;
        return (
          <ViewerContext value={viewer}>
            <Screens />
          </ViewerContext>
        );
      }}
    </Loaded>
  );
}

export function App(): ReactNode {
  const ended = useStore(sessionEnded);
  useEffect(() => {
    // Without signal, the last answer serves.
    const load = (): void => void loadSite().catch(() => undefined);
    load();
    // The device's clock may have been set meanwhile, which would shift the hub's time with it.
    return onReturn(load);
  }, []);
  return (
    <Crash>
      <Router hook={useHashLocation}>
        <Suspense fallback={<Loading />}>
          <Switch>
            <Route path={/^\/qr=(?<code>.*)$/}>{({ code = '' }) => <QrEntry code={code} />}</Route>
            <Route path="/sign-in/*?">
              <SignIn />
            </Route>
            <Route>
              {seat && !ended ? <SignedIn /> : isCrewSeat() ? <ScanAgain /> : <SignIn />}
            </Route>
          </Switch>
        </Suspense>
      </Router>
      <Toasts />
    </Crash>
  );
}
