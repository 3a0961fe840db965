import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, Redirect, Route, useLocation } from 'wouter';
import { Frame } from '../shell/frame.tsx';
import { Badge } from '../ui/blocks.tsx';
import styles from './office.module.css';

export interface Screen {
  /** Under its section's path. */
  path: string;
  /** Its tab. A screen without one, such as a record's, is reached by a link. */
  label?: string;
  count?: number;
  show: (id: string) => ReactNode;
}

/** An item of the menu, with its screens. */
export interface Section {
  path: string;
  label: string;
  icon: LucideIcon;
  screens: readonly Screen[];
}

function Tabs({ section }: { section: Section }): ReactNode {
  const [location] = useLocation();
  const tabs = section.screens.filter(({ label }) => label);
  if (tabs.length < 2) return null;
  return (
    <nav className={`${styles.tabs} no-print`} aria-label={section.label}>
      {tabs.map(({ path, label, count }) => {
        const href = section.path + path;
        const isCurrent = `${location}/`.startsWith(`${href}/`);
        return (
          <Link key={path} href={href} aria-current={isCurrent ? 'page' : undefined}>
            {label}
            {count ? <Badge tone="warn">{count}</Badge> : null}
          </Link>
        );
      })}
    </nav>
  );
}

function routesOf(section: Section): ReactNode[] {
  return [
    ...section.screens.map(({ path, show }) => (
      <Route key={section.path + path} path={section.path + path}>
        {({ id = '' }: { id?: string }) => (
          <>
            <Tabs section={section} />
            {show(id)}
          </>
        )}
      </Route>
    )),
    <Route key={section.path} path={section.path}>
      <Redirect to={`${section.path}${section.screens[0]?.path}`} replace />
    </Route>,
  ];
}

export function Sections({
  of,
  banner,
}: {
  of: readonly Section[];
  banner?: ReactNode;
}): ReactNode {
  const menu = of.map(({ screens, ...item }) => ({
    ...item,
    count: screens.reduce((sum, { count = 0 }) => sum + count, 0),
  }));
  return (
    <Frame menu={menu} banner={banner}>
      {of.flatMap(routesOf)}
    </Frame>
  );
}
