// What happened to a patient before their registration reached the hub.
import { z } from 'zod';
import { choice, flag } from '../../../platform/input.ts';
import { heading } from '../destination/steer.ts';
import { moments, MOMENTS, requireTrueTimes } from '../destination/timeline.ts';
import { cancelled, coordinating, headedFor } from '../destination/transitions.ts';
import { closingTime } from '../record/change.ts';
import { decisionTime, type Destination } from '../record/decision.ts';
import type { Patient } from '../record/tables.ts';
import type { CancelReason } from '../schema.generated.ts';

export const course = z.object({
  ...heading.shape,
  ...moments.shape,
  cancelled: flag,
  cancelReason: choice<CancelReason>().nullish(),
});

type Course = z.output<typeof course>;

const isCancelled = ({ cancelled, cancelReason }: Course): boolean =>
  Boolean(cancelled || cancelReason);

export const isFinished = (given: Course): boolean =>
  isCancelled(given) || Boolean(given.handedOverAt);

function placementOf(given: Course, destination: Destination | null, now: Date): Partial<Patient> {
  if (isCancelled(given)) return cancelled(given.cancelReason ?? null);
  if (!destination) return coordinating();
  return headedFor(destination, given.destinationDecidedAt ?? now);
}

/** The columns of a new patient who has come this far, at a scene that the crew reached at `reachedAt`. */
export function columnsOfCourse(
  given: Course,
  { destination, reachedAt }: { destination: Destination | null; reachedAt: Date | null },
  now: Date,
): Partial<Patient> {
  const times = Object.fromEntries(MOMENTS.map((name) => [name, given[name] ?? null]));
  const fits = reachedAt && Object.values(times).every((time) => !time || time >= reachedAt);
  if (given.sceneArrivedAt === undefined && fits) times.sceneArrivedAt = reachedAt;
  const columns = { ...times, ...placementOf(given, destination, now) };
  // The rules below read only the times and the placement.
  const patient = { ...columns, registeredAt: now } as Patient;
  requireTrueTimes(patient, given, now, 'course');
  return {
    ...columns,
    destinationDecidedAt: decisionTime(patient, []),
    closedAt: closingTime(patient, now),
  };
}
