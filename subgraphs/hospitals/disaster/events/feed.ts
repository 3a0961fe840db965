import { audience, audienceKeysOf } from '../../../../platform/events/audience.ts';
import { Feed } from '../../../../platform/events/feed-fields.ts';
import type { NewEvent } from '../../../../platform/events/feed.ts';
import type { DisasterEvent } from '../../models.ts';
import type { OperatingState, Report } from '../tables.ts';

type Event = NewEvent<DisasterEvent['kind'], DisasterEvent['data']>;

/** Everyone in a prefecture, where `audience.prefecture` is its office alone. */
const within = (prefectureCode: string): string => `within:${prefectureCode}`;

export const disasterFeed = new Feed<DisasterEvent>('disaster', (actor) => [
  ...audienceKeysOf(actor),
  ...(actor.prefectureCode ? [within(actor.prefectureCode)] : []),
]);

export function modeChanged({ prefectureCode, mode }: OperatingState): Event {
  return {
    feed: disasterFeed.name,
    kind: 'MODE_CHANGED',
    data: { prefectureCode, drill: mode === 'DRILL' },
    audience: [within(prefectureCode)],
  };
}

export function reported(
  prefectureCode: string | null,
  { hospitalId, drill }: Pick<Report, 'hospitalId' | 'drill'>,
): Event {
  return {
    feed: disasterFeed.name,
    kind: 'REPORTED',
    data: { prefectureCode, hospitalId, drill },
    audience: [
      audience.organisation(hospitalId),
      ...(prefectureCode ? [audience.prefecture(prefectureCode)] : []),
    ],
  };
}
