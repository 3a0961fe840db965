import { In } from 'typeorm';
import { z } from 'zod';
import type { Reaction } from '../../../platform/background/reactions.ts';
import { lockName } from '../../../platform/database/database.ts';
import type { IncidentFeedEvent, PatientFeedEvent } from '../../../platform/events/shared-feeds.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { id, instant, parseInput } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { writeAs, type Transaction, type WriteContext } from '../../../platform/writes/write.ts';
import { differences } from '../history/revisions.ts';
import { savePatient } from '../record/change.ts';
import { Patients, type Patient } from '../record/tables.ts';
import type { GuidanceSummarySetInput } from '../schema.generated.ts';
import { onlyPatients } from './attribution.ts';
import { Summaries, type Summary } from './tables.ts';

const rules = z.object({
  logId: id,
  incidentId: id,
  patientId: id.nullish(),
  startedAt: instant,
  firstCompressionAt: instant.nullish(),
});

const loadSummaries = loadMany<Summary>(
  ({ patientId }) => patientId,
  ({ db }, ids) =>
    db.find(Summaries, {
      where: { patientId: In(ids) },
      order: { startedAt: 'ASC', logId: 'ASC' },
    }),
);

/** For a patient whom the caller has been found to see. One who is moved loses the former call's at once. */
export async function summariesOf(context: Context, patient: Patient): Promise<Summary[]> {
  const summaries = await loadSummaries(context, patient.id);
  return summaries.filter(({ incidentId }) => incidentId === patient.incidentId);
}

function shownTo(id: string, summaries: Summary[]): { guidance: unknown[] } {
  const guidance = summaries
    .filter(({ patientId }) => patientId === id)
    .toSorted((a, b) => a.logId.localeCompare(b.logId))
    .map(({ startedAt, topics, firstAid, bystanderCpr, firstCompressionAt, confirmedByCrew }) => ({
      startedAt,
      topics,
      firstAid,
      bystanderCpr,
      firstCompressionAt,
      confirmedByCrew,
    }));
  return { guidance };
}

/** Each patient whose guidance changes gets a new version, which is what an EMR polls for and is pushed. */
async function settle(tx: Transaction, incidentId: string, news?: Summary): Promise<void> {
  await lockName(tx.db, `guidance summaries ${incidentId}`);
  const before = await tx.db.findBy(Summaries, { incidentId });
  if (news && before.some(({ logId, version }) => logId === news.logId && version >= news.version))
    return;
  const patients = await tx.db.find(Patients, {
    // One who has been moved away is among those whose guidance changes.
    where: [{ incidentId }, { id: In(before.flatMap(({ patientId }) => patientId ?? [])) }],
    order: { serial: 'ASC' },
    lock: { mode: 'for_no_key_update' },
  });
  const [only] = await onlyPatients(tx, [incidentId]);
  const after = [
    ...before.filter(({ logId }) => logId !== news?.logId),
    ...(news ? [news] : []),
  ].map((summary) => {
    const subjectId = summary.namedPatientId ?? only?.patientId;
    const isAboutAnything =
      summary.topics.length > 0 || summary.firstAid.length > 0 || summary.bystanderCpr;
    const isHere = patients.some((each) => each.id === subjectId && each.incidentId === incidentId);
    return { ...summary, patientId: (isAboutAnything && isHere && subjectId) || null };
  });
  await tx.db.upsert(Summaries, after, ['logId']);
  for (const patient of patients.filter(({ erasedAt }) => !erasedAt)) {
    const parts = differences(shownTo(patient.id, before), shownTo(patient.id, after));
    await savePatient(tx, patient, 'UPDATED', { parts });
  }
}

export function setSummary(
  context: WriteContext,
  input: GuidanceSummarySetInput,
): Promise<{ logId: string }> {
  const { patientId, firstCompressionAt = null, ...checked } = parseInput(rules, input);
  const { version, bystanderCpr, confirmedByCrew } = input;
  const summary: Summary = {
    ...checked,
    version,
    bystanderCpr,
    confirmedByCrew,
    firstCompressionAt,
    topics: [...input.topics],
    firstAid: [...input.firstAid],
    namedPatientId: patientId ?? null,
    patientId: null,
  };
  return context.write(async (tx) => {
    await settle(tx, summary.incidentId, summary);
    return { logId: summary.logId };
  });
}

async function attributeAgain(context: Context, incidentId: string): Promise<void> {
  // The lock waits for a first summary that is being written, which may not have seen this patient.
  const hasGuidance = await context.db.transaction(async (db) => {
    await lockName(db, `guidance summaries ${incidentId}`);
    return db.existsBy(Summaries, { incidentId });
  });
  if (!hasGuidance) return;
  await writeAs(context, 'guidanceAttribute', async (tx) => {
    await settle(tx, incidentId);
    return { incidentId };
  });
}

const CHANGES_WHO_IS_THERE = ['REGISTERED', 'CANCELLED', 'REOPENED', 'MOVED'];

/** The first patient takes the incident's guidance, and a second puts that in doubt. A move changes two incidents. */
export const onRegistration: Reaction<PatientFeedEvent> = {
  name: 'guidance on registration',
  feed: 'patients',
  async handle(context, { kind, data }) {
    const patient =
      CHANGES_WHO_IS_THERE.includes(kind) &&
      (await context.db.findOneBy(Patients, { id: data.patientId }));
    if (data.formerIncidentId) await attributeAgain(context, data.formerIncidentId);
    if (patient) await attributeAgain(context, patient.incidentId);
  },
};

/** So does the incident's becoming one of mass casualties. */
export const onIncidentChange: Reaction<IncidentFeedEvent> = {
  name: 'guidance on incident change',
  feed: 'incidents',
  async handle(context, { kind, data }) {
    if (kind === 'UPDATED') await attributeAgain(context, data.incidentId);
  },
};
