import { Store } from '../../api/store.ts';

/**
 * Most urgent first. `critical`: a life depends on somebody acting now. `high`: somebody must act.
 * `normal`: worth knowing while it lasts. `minor`: news that may be cleared unread.
 */
export const URGENCIES = ['critical', 'high', 'normal', 'minor'] as const;
export type Urgency = (typeof URGENCIES)[number];

export interface RaisedAlert {
  id: string;
  urgency: Urgency;
  /** When it happened, in milliseconds. A standing condition has no time. */
  at: number | undefined;
  /** What the alert has drawn, for the area to place. */
  element: HTMLElement;
  dismiss: (() => unknown) | undefined;
}

export const raisedAlerts = new Store<readonly RaisedAlert[]>([]);

/** Of one urgency, standing conditions lead, so that news cannot bury them. Then the newest. */
export function byUrgency<Alert extends Pick<RaisedAlert, 'urgency' | 'at'>>(
  alerts: readonly Alert[],
): Alert[] {
  const rank = ({ urgency }: Alert): number => URGENCIES.indexOf(urgency);
  const time = ({ at }: Alert): number => at ?? Number.MAX_SAFE_INTEGER;
  return alerts.toSorted((one, other) => rank(one) - rank(other) || time(other) - time(one));
}

/** Adds an alert to the area, until the result is called. */
export function raise(alert: RaisedAlert): () => void {
  raisedAlerts.set([...raisedAlerts.get(), alert]);
  return () => raisedAlerts.set(raisedAlerts.get().filter((other) => other !== alert));
}
