import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { rowsBy } from '../../../platform/database/together.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { visiblePatientIds } from '../../../platform/graph/lookups.ts';
import { choice, id, otherwise, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { AcceptanceAnswerPayload } from '../models.ts';
import { patientToAnswer } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { lockAnswer, saveAnswer } from './save.ts';
import { Answers, type AcceptanceAnswer } from './tables.ts';

const rules = z
  .object({
    patientId: id,
    decision: choice<Schema.AcceptanceDecision>(),
    reason: choice<Schema.DeclineReason>().nullable().default(null),
  })
  .refine(
    ({ decision, reason }) => decision === 'DECLINE' || !reason,
    otherwise(messages.REASON_WITHOUT_DECLINE(), 'reason'),
  );

const answersTo = rowsBy(Answers, 'patient_id', 'stored.serial');

/** Empty for a patient that the caller may not see. */
export const loadAnswers = loadMany<AcceptanceAnswer>(
  ({ patientId }) => patientId,
  async (context, patientIds) =>
    answersTo(context.db, await visiblePatientIds(context, patientIds)),
);

export async function loadAnswer(
  context: Context,
  { patientId, hospitalId }: { patientId?: string; hospitalId?: string | null },
): Promise<AcceptanceAnswer | null> {
  const answers = patientId ? await loadAnswers(context, patientId) : [];
  return answers.find((answer) => answer.hospitalId === hospitalId) ?? null;
}

/** Saying the same again changes nothing and tells nobody. */
export async function answerAcceptance(
  context: WriteContext,
  input: Schema.AcceptanceAnswerInput,
): Promise<AcceptanceAnswerPayload> {
  const { patientId, decision, reason } = parseInput(rules, input);
  const key = { patientId, hospitalId: organisationOf(context.actor) };
  const patient = await patientToAnswer(context, patientId);
  if (!patient?.offered) throw refusal(missing.patient, 'patientId');
  if (patient.confirmed) throw refusal(messages.ALREADY_CONFIRMED(), 'patientId');

  return context.write(async (tx) => {
    const earlier = await lockAnswer(tx, key);
    if (earlier?.decision === decision && earlier.reason === reason && !earlier.lapsed) return key;
    const answer = { ...key, decision, reason, lapsed: false, answeredAt: tx.now, earlier };
    await saveAnswer(tx, earlier ? 'CHANGED' : 'ANSWERED', answer, patient);
    return key;
  });
}
