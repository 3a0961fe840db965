import { isDeepStrictEqual } from 'node:util';
import { LessThan } from 'typeorm';
import type { Reaction } from '../../../platform/background/reactions.ts';
import { DAY, HOUR, plus } from '../../../platform/clock.ts';
import { lockName } from '../../../platform/database/database.ts';
import type { AnswerFeedEvent, PatientFeedEvent } from '../../../platform/events/shared-feeds.ts';
import type { Context } from '../../../platform/services.ts';
import { Answers } from '../answers/tables.ts';
import { announceDerived } from '../events/feed.ts';
import { courseOf, type Course } from '../ports.ts';
import { lastWords } from './last-words.ts';
import { RecentDeclines, RecentTransports, type RecentTransport } from './tables.ts';

// Crews often record no arrival, and an ambulance must not stay on its way for ever.
const LONGEST_RIDE = 2 * HOUR;
// Longer than the picture shows, and than the 48 hours for which a patient stays open.
const KEPT_FOR = 3 * DAY;

/** Kinds of patient event that change nothing that the picture shows. */
const IRRELEVANT = [
  'HOSPITALS_ASKED',
  'VITALS_CHANGED',
  'ATTACHMENTS_CHANGED',
  'ACCESS_CHANGED',
  'MARKED_STALE',
  'ERASED',
];

type Shown = Omit<RecentTransport, 'patientId' | 'version' | 'notedAt'>;

const dateOf = (time: string | null): Date | null => (time ? new Date(time) : null);

function transportOf(course: Course, now: Date): Shown {
  const { destination, status, timeline, closedAt, outcome, severity, triage } = course;
  const decidedAt = dateOf(timeline.destinationDecidedAt);
  const arrivedAt = dateOf(timeline.arrivedAt ?? timeline.handedOverAt);
  const lastMoved = Math.max(Number(decidedAt), Number(dateOf(timeline.departedAt)));
  const overdueAt = new Date(lastMoved + LONGEST_RIDE);
  const hospitalId = status === 'CANCELLED' ? null : (destination?.id ?? null);
  return {
    hospitalId,
    decidedAt,
    arrivedAt,
    awaitedUntil: hospitalId && !arrivedAt && !closedAt && overdueAt > now ? overdueAt : null,
    severity: outcome?.severity ?? severity,
    triage,
  };
}

/** The hospitals named by a row that is in only one of the two lists. */
function differing(before: readonly Row[], after: readonly Row[]): string[] {
  const onlyIn = (some: readonly Row[], others: readonly Row[]): Row[] =>
    some.filter((row) => !others.some((other) => isDeepStrictEqual({ ...row }, { ...other })));
  return [...onlyIn(before, after), ...onlyIn(after, before)].flatMap(
    ({ hospitalId }) => hospitalId ?? [],
  );
}
type Row = { hospitalId: string | null };

/** Copies the patient as they are now, so an event that comes twice or late changes nothing. */
async function project(context: Context, patientId: string, course: Course): Promise<void> {
  const now = context.clock.now();
  await context.db.transaction(async (db) => {
    await lockName(db, `picture ${patientId}`);
    const known = await db.findOneBy(RecentTransports, { patientId });
    if (known && known.version > course.version) return;

    const seen = { patientId, version: course.version, notedAt: now };
    const transport = { ...transportOf(course, now), ...seen };
    const declines = lastWords(await db.findBy(Answers, { patientId }), course)
      .filter(({ decision }) => decision === 'DECLINE')
      .map(({ hospitalId, reason, answeredAt }) => ({
        patientId,
        hospitalId,
        reason,
        declinedAt: answeredAt,
      }));
    const declined = await db.findBy(RecentDeclines, { patientId });
    const changed = differing(
      [...(known ? [{ ...known, ...seen }] : []), ...declined],
      [transport, ...declines],
    );
    await db.upsert(RecentTransports, transport, ['patientId']);
    if (declined.length > 0) await db.delete(RecentDeclines, { patientId });
    await db.insert(RecentDeclines, declines);
    await announceDerived(db, 'ACTIVITY_CHANGED', changed, now);
  });
}

export const pictureReactions: [Reaction<PatientFeedEvent>, Reaction<AnswerFeedEvent>] = [
  {
    name: 'picture of patients',
    feed: 'patients',
    async handle(context, { kind, data }) {
      // A registration matters only if it arrives with its destination.
      const matters = kind === 'REGISTERED' ? data.after : !IRRELEVANT.includes(kind);
      const course = matters && (await courseOf(context, data.patientId));
      if (course) await project(context, data.patientId, course);
    },
  },
  {
    name: 'picture of answers',
    feed: 'answers',
    async handle(context, { kind, data: { patientId, hospitalId, decision } }) {
      const course = await courseOf(context, patientId);
      if (!course) return;
      // The picture shows declines, and a hospital's first word of yes undoes none.
      const wasCalled = course.enquiries.some(({ hospital }) => hospital?.id === hospitalId);
      if (kind === 'ANSWERED' && decision === 'ACCEPT' && !wasCalled) return;
      await project(context, patientId, course);
    },
  },
];

export async function forgetOldPicture({ db, clock }: Context): Promise<void> {
  await db.delete(RecentTransports, { notedAt: LessThan(plus(clock.now(), -KEPT_FOR)) });
}
