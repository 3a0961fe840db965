import { DAY, MINUTE, SECOND } from '../../../../platform/clock.ts';
import { refusal, type Problem } from '../../../../platform/problems.ts';
import { TIMES, type Time } from '../fields.ts';
import type { HubSide } from '../hub-side.ts';
import { messages } from '../messages.ts';
import type { OaRecord } from '../records.ts';
import type { Given } from './lines.ts';

type Moment = Time | 'calledAt';
type Pair = [earlier: Moment, later: Moment];

// A transport from a remote island may wait days for the weather.
const LONGEST_DAYS = 7;

// Hospitals may be asked at any point of the run, and for a transfer even before the call.
const ENQUIRY: readonly Moment[] = ['enquiryStartedAt', 'destinationDecidedAt'];
const RUN: readonly Moment[] = ['calledAt', ...TIMES.filter((name) => !ENQUIRY.includes(name))];
const ENQUIRY_IN_RUN: readonly Moment[] = ['calledAt', ...ENQUIRY, 'arrivedAt'];

function faultsIn(order: readonly Moment[], timeOf: (name: Moment) => Date | null): Pair[] {
  const faults: Pair[] = [];
  let last: { name: Moment; time: number } | undefined;
  for (const name of order) {
    const time = timeOf(name)?.getTime();
    if (time === undefined) continue;
    // A time without seconds stands for its whole minute.
    const precision = time % MINUTE === 0 ? MINUTE : SECOND;
    if (last && time + precision <= last.time) faults.push([last.name, name]);
    last = { name, time };
  }
  return faults;
}

/** Refuses times of the OA's own that cannot all be true, and returns a warning of a milder fault. */
export function checkOrder(record: OaRecord, given: Given, hub?: HubSide): Problem | undefined {
  const own = (name: Moment): Date | null =>
    name === 'calledAt' && record.calledAtEchoed ? null : record[name];
  const merged = (name: Moment): Date | null =>
    own(name) ?? (name !== 'calledAt' || hub?.callIsKnown ? hub?.[name] : null) ?? null;

  const [fault] = [...faultsIn(RUN, own), ...faultsIn(ENQUIRY, own)];
  if (fault) throw refusal(messages.TIMES_OUT_OF_ORDER(...fault), fault[given[fault[1]] ? 1 : 0]);
  const late = TIMES.find(
    (name) => +(record[name] ?? -Infinity) > +record.calledAt + LONGEST_DAYS * DAY,
  );
  if (late) throw refusal(messages.TIME_TOO_LATE(LONGEST_DAYS), late);

  const odd = [...faultsIn(RUN, merged), ...faultsIn(ENQUIRY_IN_RUN, merged)].find((pair) =>
    pair.some(own),
  );
  return odd && { ...messages.TIMES_UNUSUAL(...odd), field: [odd[own(odd[1]) ? 1 : 0]] };
}
