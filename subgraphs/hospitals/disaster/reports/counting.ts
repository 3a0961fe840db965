// Which of a hospital's latest reports count in a prefecture's mode.
import { HOUR } from '../../../../platform/clock.ts';
import type { OperatingMode } from '../../schema.generated.ts';
import type { OperatingState } from '../tables.ts';
import { wholeSeconds } from './items.ts';
import { asksForSupport, showsNeed, stillStanding, type Parts } from './support.ts';

export const ALERT_MODES: readonly OperatingMode[] = ['ALERT', 'DISASTER'];

/** How long a report is believed outside an alert, when nobody has to report a repair. */
export const ACUTE_PHASE = 72 * HOUR;

export type Period = Pick<OperatingState, 'mode' | 'since' | 'carriedOverFrom'>;

/** A hospital's latest report of each kind, with when it reached the hub. */
export type Latest = {
  [Kind in keyof Parts]: (NonNullable<Parts[Kind]> & { receivedAt: Date }) | null;
};

export interface Counting extends Parts {
  /** The start of the alert, or for a drill's reports the drill, that is on. */
  since: Date | null;
  /** Whether a need that was reported before that start still counts. */
  carriedOver: boolean;
}

export function counting(latest: Latest, period: Period, drill: boolean): Counting {
  const { mode, since, carriedOverFrom } = period;
  const applies = drill ? mode === 'DRILL' : ALERT_MODES.includes(mode);
  if (!applies || !since) return { ...latest, since: null, carriedOver: false };

  const those = (counts: (part: { reportedAt: Date; receivedAt: Date }) => boolean): Parts => ({
    urgent: latest.urgent && counts(latest.urgent) ? latest.urgent : null,
    detailed: latest.detailed && counts(latest.detailed) ? latest.detailed : null,
  });
  // A report's time has no fraction, so in the alert's first second its arrival decides.
  const current = those(
    ({ reportedAt, receivedAt }) => reportedAt >= wholeSeconds(since) && receivedAt >= since,
  );
  const recent = those(({ reportedAt }) => !!carriedOverFrom && reportedAt > carriedOverFrom);
  const carriedOver =
    (!current.urgent && asksForSupport(recent.urgent ?? {})) ||
    (!current.detailed && showsNeed(stillStanding(recent)));
  // The calm one of a pair comes along, since it holds the contact or has cleared a flag.
  return { ...(carriedOver ? recent : current), since, carriedOver };
}
