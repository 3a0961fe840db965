import { CircleUserRound, Volume2, type LucideIcon } from 'lucide-react';
import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { Link, Redirect, Route, Switch, useLocation } from 'wouter';
import type { Source } from '../api/parts.ts';
import { site } from '../api/site.ts';
import { useStore } from '../api/store.ts';
import { SessionEnding } from '../sign-in/session-ending.tsx';
import { Callout } from '../ui/blocks.tsx';
import { Button, classes } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Loading } from '../ui/loaded.tsx';
import { audio, soundReady } from '../ui/sound.ts';
import { useAwake } from '../ui/use-awake.ts';
import { AlertArea } from './alerts/area.tsx';
import { ConnectionLost, useLostSince } from './connection.tsx';
import styles from './frame.module.css';
import { trackTopHeight } from './top-height.ts';
import { UserMenu } from './user-menu.tsx';
import { useViewer } from './viewer.ts';

const Account = lazy(() => import('../sign-in/account/index.tsx'));

export interface MenuItem {
  path: string;
  label: string;
  icon: LucideIcon;
  /** How many things wait there. */
  count?: number;
}

function Menu({ items }: { items: readonly MenuItem[] }): ReactNode {
  const [location] = useLocation();
  const isCurrent = (path: string): boolean => location === path || location.startsWith(`${path}/`);
  return (
    <nav className={styles.menu} aria-label="メニュー">
      {items.map(({ path, label, icon: Icon, count }) => (
        <Link key={path} href={path} aria-current={isCurrent(path) ? 'page' : undefined}>
          <Icon />
          {label}
          {count ? <span className={styles.count}>{count}</span> : null}
        </Link>
      ))}
    </nav>
  );
}

function Silenced(): ReactNode {
  const ready = useStore(soundReady);
  useEffect(() => void audio(), []);
  if (ready) return null;
  return (
    <Callout
      tone="warn"
      action={
        <Button>
          <Volume2 />
          音を鳴らせるようにする
        </Button>
      }
    >
      ブラウザーが音を止めています。画面に一度触れるまで、通知音は鳴りません。
    </Callout>
  );
}

/** What every role's screens stand in. Its children are `Route`s. */
export function Frame({
  menu,
  banner,
  rings = false,
  needs = 'hub',
  children,
}: {
  menu: readonly MenuItem[];
  /** Rendered with every screen: its `Alert`s go to the alert area, and the rest stands above it. */
  banner?: ReactNode;
  /** These screens call for attention by sound, and so keep the device awake. */
  rings?: boolean;
  /** A part whose loss stops these screens' work, as the hub's does. */
  needs?: Source;
  children: ReactNode;
}): ReactNode {
  const viewer = useViewer();
  const [hubLost, partLost] = [useLostSince('hub'), useLostSince(needs)];
  const lost = hubLost ?? partLost;
  const isDemo = useStore(site)?.demo;
  const [location] = useLocation();
  useEffect(() => void scrollTo(0, 0), [location]);
  useAwake(rings);
  const who =
    viewer.crew?.name ?? viewer.hospital?.name ?? viewer.organisation?.name ?? viewer.name;
  return (
    <>
      <header ref={trackTopHeight} className={classes(styles.top, 'no-print')}>
        <div className={styles.bar}>
          <p className={styles.who}>
            {isDemo && <span className={styles.demo}>デモ</span>}
            <span>{who}</span>
          </p>
          <Menu items={menu} />
          <DialogButton
            kind="quiet"
            className={styles.user}
            title={viewer.name ?? who ?? ''}
            label={
              <>
                <CircleUserRound />
                <span>設定</span>
              </>
            }
          >
            {(close) => <UserMenu close={close} />}
          </DialogButton>
        </div>
        {lost && <ConnectionLost since={lost} rings={rings} />}
        <AlertArea />
      </header>
      <main className={classes(styles.main, lost && styles.behind)}>
        <div className={classes(styles.banners, 'stack no-print')}>
          <SessionEnding />
          {banner}
        </div>
        <Suspense fallback={<Loading />}>
          <Switch>
            {children}
            {viewer.role !== 'CREW' && (
              <Route path="/account">
                <Account />
              </Route>
            )}
            <Redirect to={menu[0]?.path ?? '/'} replace />
          </Switch>
        </Suspense>
        {/* Last and fixed, so that nothing moves under the finger whose touch removes it. */}
        {rings && (
          <div className={classes(styles.silenced, 'no-print')}>
            <Silenced />
          </div>
        )}
      </main>
    </>
  );
}
