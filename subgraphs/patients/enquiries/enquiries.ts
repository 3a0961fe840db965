import { randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import { z } from 'zod';
import { lockRow, type NewRow } from '../../../platform/database/rows.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { requireHospitals } from '../../../platform/graph/lookups.ts';
import { choice, id, instant, parseInput, text } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { differences, partChange, type FieldChange } from '../history/revisions.ts';
import { messages, missing } from '../messages.ts';
import type { EnquiryPayload } from '../models.ts';
import { lockPatient, savePatient } from '../record/change.ts';
import { loadPatient } from '../record/load.ts';
import type { Patient } from '../record/tables.ts';
import { requireInOrder, requirePossibleTime } from '../record/times.ts';
import type * as Schema from '../schema.generated.ts';
import { Enquiries, type Enquiry } from './tables.ts';

const MAX_ENQUIRIES = 200;
const TIMES = ['startedAt', 'endedAt'] as const;

const call = z.object({
  patientId: id,
  endedAt: instant.nullish(),
  result: choice<Schema.EnquiryResult>().nullish(),
  reason: choice<Schema.DeclineReason>().nullish(),
});
const newCall = call.extend({
  hospitalId: id.nullish(),
  unlistedHospital: text(200),
  startedAt: instant.nullish(),
});
const correction = call.extend({ enquiryId: id, startedAt: instant.optional() });

export const loadEnquiries = loadMany<Enquiry>(
  ({ patientId }) => patientId,
  ({ db }, ids) =>
    db.find(Enquiries, {
      where: { patientId: In(ids) },
      order: { startedAt: 'ASC', serial: 'ASC' },
    }),
);

export async function loadEnquiry(
  context: Context,
  { patientId, enquiryId }: EnquiryPayload,
): Promise<Enquiry | undefined> {
  const patient = await loadPatient(context, patientId);
  return patient
    ? (await loadEnquiries(context, patient.id)).find((enquiry) => enquiry.id === enquiryId)
    : undefined;
}

async function store(tx: Transaction, patient: Patient, enquiry: NewRow<Enquiry>): Promise<void> {
  for (const name of TIMES)
    requirePossibleTime(enquiry[name], { began: patient.registeredAt, now: tx.now }, name);
  requireInOrder(TIMES, enquiry, enquiry);
  if (enquiry.reason && enquiry.result !== 'DECLINED')
    throw refusal(messages.REASON_WITHOUT_DECLINE(), 'reason');
  await tx.db.upsert(Enquiries, enquiry, ['id']);
}

function change(
  context: WriteContext,
  ids: Required<EnquiryPayload>,
  work: (tx: Transaction, patient: Patient) => Promise<FieldChange[]>,
): Promise<EnquiryPayload> {
  return context.write(async (tx) => {
    const patient = await lockPatient(tx, ids.patientId);
    await savePatient(tx, patient, 'ENQUIRIES_CHANGED', { parts: await work(tx, patient) });
    return ids;
  });
}

export async function logEnquiry(
  context: WriteContext,
  input: Schema.EnquiryLogInput,
): Promise<EnquiryPayload> {
  const given = parseInput(newCall, input);
  const { patientId, hospitalId, unlistedHospital } = given;
  if (!hospitalId === !unlistedHospital)
    throw refusal(messages.ONE_HOSPITAL_NEEDED(), 'hospitalId');
  await requireHospitals(context, hospitalId, 'hospitalId');
  const enquiryId = randomUUID();
  return change(context, { patientId, enquiryId }, async (tx, patient) => {
    if ((await tx.db.countBy(Enquiries, { patientId })) >= MAX_ENQUIRIES) {
      throw refusal(messages.LIMIT_REACHED(MAX_ENQUIRIES), 'patientId');
    }
    const blank = {
      hospitalId: null,
      unlistedHospital: null,
      endedAt: null,
      result: null,
      reason: null,
      lapsed: false,
    };
    const startedAt = given.startedAt ?? given.endedAt ?? tx.now;
    await store(tx, patient, { ...blank, ...given, id: enquiryId, startedAt });
    return [partChange('enquiries', null, enquiryId)];
  });
}

export function updateEnquiry(
  context: WriteContext,
  input: Schema.EnquiryUpdateInput,
): Promise<EnquiryPayload> {
  const { patientId, enquiryId, ...given } = parseInput(correction, input);
  // A call that no longer ends in a refusal has no reason for one.
  const changes =
    given.result === undefined || given.result === 'DECLINED' ? given : { reason: null, ...given };
  return change(context, { patientId, enquiryId }, async (tx, patient) => {
    const before = await lockRow(
      tx.db,
      Enquiries,
      { id: enquiryId, patientId },
      missing.enquiry,
      'enquiryId',
    );
    const after = { ...before, ...changes };
    await store(tx, patient, { ...after, lapsed: after.lapsed && after.result === 'ACCEPTED' });
    return differences(before, changes, 'enquiries.');
  });
}

export function deleteEnquiry(
  context: WriteContext,
  input: Schema.EnquiryDeleteInput,
): Promise<EnquiryPayload> {
  const { patientId, enquiryId } = parseInput(z.object({ patientId: id, enquiryId: id }), input);
  return change(context, { patientId, enquiryId }, async ({ db }) => {
    const { affected } = await db.delete(Enquiries, { id: enquiryId, patientId });
    if (!affected) throw refusal(missing.enquiry, 'enquiryId');
    return [partChange('enquiries', enquiryId, null)];
  });
}
