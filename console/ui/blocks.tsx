import { Fragment, useEffect, type ReactNode } from 'react';
import type { Triage } from '../api/graph.generated.ts';
import { TRIAGES } from '../words/patient.ts';
import { classes } from './button.tsx';

export type Tone = 'plain' | 'info' | 'good' | 'warn' | 'bad';

interface Titled {
  title: string;
  /** Buttons beside the title. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A screen. Its title is kept in the browser's history, so it never holds a patient's name. */
export function Page({
  title,
  actions,
  narrow,
  className,
  children,
}: Titled & { narrow?: boolean }): ReactNode {
  useEffect(() => void (document.title = `${title} | 救急ハブ`), [title]);
  return (
    <div className={classes('page stack', narrow && 'narrow', className)}>
      <div className="row spread">
        <h1>{title}</h1>
        {actions && <div className="row no-print">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

export function Card({ title, actions, className, children }: Titled): ReactNode {
  return (
    <section className={classes('card stack', className)} aria-label={title}>
      <div className="row spread">
        <h2>{title}</h2>
        {actions && <div className="row no-print">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

export function Badge({
  tone = 'plain',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

/** Always a word as well as a colour. */
export function TriageBadge({ triage }: { triage: Triage | null | undefined }): ReactNode {
  if (!triage) return <Badge>区分なし</Badge>;
  return <span className={`badge triage-${triage}`}>{TRIAGES[triage]}</span>;
}

export function Callout({
  tone = 'info',
  action,
  children,
}: {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={`callout tone-${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <div>{children}</div>
      {action}
    </div>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

/** Labels with their values. A value that is missing leaves its line out. */
export function Facts({ of }: { of: Record<string, ReactNode> }): ReactNode {
  const given = Object.entries(of).filter(([, value]) => Boolean(value) || value === 0);
  return (
    <dl className="facts">
      {given.map(([label, value]) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <dd className="typed">{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
