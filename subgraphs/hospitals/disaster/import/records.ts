import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { CLOCK_ERROR, plus } from '../../../../platform/clock.ts';
import { instant, parseInput, text } from '../../../../platform/input.ts';
import { prefectureCode } from '../../../../platform/japan.ts';
import { messages as platform } from '../../../../platform/messages.ts';
import { refusal, type Problem } from '../../../../platform/problems.ts';
import { details } from '../../register/details.ts';
import type { DisasterRecordInput } from '../../schema.generated.ts';
import { messages } from '../messages.ts';
import { detailedItems, filledIn, urgentItems, wholeSeconds } from '../reports/items.ts';
import { isAnswered, showsNeed } from '../reports/support.ts';
import type { Report } from '../tables.ts';
import type { PrefectureHospitals } from './matching.ts';

const rules = z.object({
  emisCode: details.shape.emisCode,
  name: text(200),
  prefectureCode: prefectureCode.nullish(),
  hospitalId: text(100),
  drill: z.boolean().nullish(),
  reportedAt: instant.transform(wholeSeconds).nullish(),
  urgent: urgentItems.nullish(),
  detailed: detailedItems.nullish(),
});

export type Incoming = Omit<
  Report,
  'id' | 'serial' | 'receivedAt' | 'erasedAt' | 'source' | 'revision'
>;

/** The report in a record, unless its hospital is silent. Refuses a record that is wrong. */
export function readRecord(
  record: DisasterRecordInput,
  hospitals: PrefectureHospitals,
  now: Date,
): { incoming?: Incoming; warnings: Problem[] } {
  const { reportedAt, drill, ...given } = parseInput(rules, record);
  const { hospital, warning } = hospitals.match(given);
  const warnings = warning ? [warning] : [];
  const detailed = filledIn(given.detailed);
  // A bare 要 beside the detailed findings that explain it is no urgent report. As one, it would
  // replace the hospital's last, and with it the flags that close the hospital to crews.
  const isExplained =
    isDeepStrictEqual(filledIn(given.urgent), { supportNeeded: true }) && showsNeed(detailed ?? {});
  const written = isExplained ? null : filledIn(given.urgent);
  const urgent = written && isAnswered(written) ? written : null;
  if (written && !urgent) warnings.push(messages.URGENT_UNANSWERED());
  else if (reportedAt && !urgent && !detailed) warnings.push(messages.NOTHING_REPORTED());
  if (!urgent && !detailed) return { warnings };

  if (!reportedAt) throw refusal(platform.REQUIRED(), 'reportedAt');
  if (reportedAt > plus(now, CLOCK_ERROR)) throw refusal(messages.TIME_IN_FUTURE(), 'reportedAt');
  const incoming = { hospitalId: hospital.id, drill: Boolean(drill), reportedAt, urgent, detailed };
  return { incoming, warnings };
}
