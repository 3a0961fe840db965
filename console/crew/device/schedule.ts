// When an entry of the outbox is sent, and how long the phone keeps each thing.
import { HOUR, MINUTE } from '../../words/durations.ts';
import { isOfCourse, isPlacing, ownIncidentOf, targetOf, type Entry } from './entries.ts';
import type { Holdings, Step } from './holdings.ts';
import { attemptOf, viewOfUnsent } from './registration.ts';

export const DRAFT_HOURS = 12;
// The hub takes no time that is older.
const OUTBOX_HOURS = 48;
// By then the patient has been delivered by telephone, and would ring at hospitals for nothing.
const ASK_AFTER_HOURS = 2;

const isOlder = ({ at }: { at: string }, hours: number, now: Date): boolean =>
  +now - Date.parse(at) > hours * HOUR;

/** An old registration waits for a tap, unless its case is over and so rings nowhere. */
export const isHeld = (entry: Entry, outbox: readonly Entry[], now: Date): boolean =>
  entry.kind === 'registration' &&
  isOlder({ at: entry.releasedAt ?? entry.at }, ASK_AFTER_HOURS, now) &&
  !viewOfUnsent(entry, outbox).closedAt;

function waitsFor(entry: Entry, earlier: Entry, outbox: readonly Entry[]): boolean {
  if (entry.kind === 'registration')
    return attemptOf(entry, outbox).input.incidentId === ownIncidentOf(earlier.key);
  if ([entry.patient, targetOf(entry)].includes(earlier.key)) return true;
  // 病着 must not be recorded at a hospital that the crew was not going to.
  return (
    earlier.patient === entry.patient &&
    earlier.kind === 'write' &&
    entry.kind === 'write' &&
    isPlacing(earlier) &&
    isOfCourse(entry)
  );
}

/** What can be sent now: registrations first, and nothing that needs an earlier entry's answer. */
export function due({ outbox }: Holdings, now: Date): Entry[] {
  const ready = outbox.filter(
    (entry, place) =>
      !entry.problems &&
      !isHeld(entry, outbox, now) &&
      !outbox.slice(0, place).some((earlier) => waitsFor(entry, earlier, outbox)),
  );
  const isFirst = ({ kind }: Entry): boolean => kind === 'registration';
  return [...ready.filter(isFirst), ...ready.filter((entry) => !isFirst(entry))];
}

export const aged =
  (now: Date): Step =>
  (holdings) => {
    const { draft, dispatch, call, sent, ids, outlines, unsaved } = holdings;
    const expired = holdings.outbox.filter((entry) => isOlder(entry, OUTBOX_HOURS, now));
    const outbox = holdings.outbox.filter(
      (entry) => !expired.some(({ key }) => key === entry.key || key === entry.patient),
    );
    const lasts = (id: string, kept: { at: string }): boolean =>
      !isOlder(kept, DRAFT_HOURS, now) || outbox.some(({ patient }) => patient === id);
    return {
      ...holdings,
      draft: draft && !isOlder({ at: draft.touchedAt }, DRAFT_HOURS, now) ? draft : undefined,
      dispatch: dispatch && !isOlder(dispatch, ASK_AFTER_HOURS, now) ? dispatch : undefined,
      call: call && !isOlder(call, ASK_AFTER_HOURS, now) ? call : undefined,
      outbox,
      sent: sent.filter((each) => lasts(each.id, each)),
      ids: ids.filter((each) => outbox.length > 0 || !isOlder(each, OUTBOX_HOURS, now)),
      outlines: outlines.filter((each) => lasts(each.patient.id, each)),
      unsaved: unsaved.filter((each) => !isOlder(each, DRAFT_HOURS, now)),
    };
  };

/** Forgets the outline of a patient who is open here and no longer at the hub. */
export const withoutFinished =
  (open: readonly { id: string }[], now: Date): Step =>
  (holdings) => ({
    ...holdings,
    outlines: holdings.outlines.filter(
      ({ patient: { id, closedAt, drill }, at }) =>
        Boolean(closedAt) ||
        drill ||
        // The list may have been read just before the registration.
        +now - Date.parse(at) < MINUTE ||
        open.some((each) => each.id === id) ||
        holdings.outbox.some(({ patient }) => patient === id),
    ),
  });

/** The files that are still needed. */
export function shotKeys({ draft, outbox, unsaved }: Holdings): string[] {
  const waiting = outbox.flatMap((entry) => (entry.kind === 'shot' ? [entry.shot] : []));
  const taken = unsaved.flatMap(({ shots = [] }) => shots);
  return [...(draft?.shots ?? []), ...taken, ...waiting].map(({ key }) => key);
}
