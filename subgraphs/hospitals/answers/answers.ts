import { randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { lockName } from '../../../platform/database/database.ts';
import { Feed } from '../../../platform/events/feed-fields.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { visiblePatientIds } from '../../../platform/graph/lookups.ts';
import { choice, id, otherwise, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { AcceptanceAnswerPayload, AnswerEvent } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { Answers, type AcceptanceAnswer } from '../tables.ts';
import { patientToAnswer } from './patients-port.ts';

export const answerFeed = new Feed<AnswerEvent>('answers');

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

/** Empty for a patient that the caller may not see. */
export const loadAnswers = loadMany<AcceptanceAnswer>(
  ({ patientId }) => patientId,
  async (context, patientIds) => {
    const where = { patientId: In(await visiblePatientIds(context, patientIds)) };
    return context.db.find(Answers, { where, order: { serial: 'ASC' } });
  },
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
  if (!patient) throw refusal(missing.patient, 'patientId');
  if (patient.confirmed) throw refusal(messages.ALREADY_CONFIRMED(), 'patientId');

  return context.write(async (tx) => {
    await lockName(tx.db, `answer ${patientId} ${key.hospitalId}`);
    const earlier = await tx.db.findOneBy(Answers, key);
    if (earlier?.decision === decision && earlier.reason === reason) return key;
    const version = (earlier?.version ?? 0) + 1;
    const answer = {
      id: earlier?.id ?? randomUUID(),
      ...key,
      decision,
      reason,
      version,
      answeredAt: tx.now,
    };
    await tx.db.upsert(Answers, answer, ['id']);
    tx.publish({
      feed: answerFeed.name,
      kind: earlier ? 'CHANGED' : 'ANSWERED',
      data: { ...key, patientNumber: patient.number, decision } satisfies AnswerEvent['data'],
      audience: patient.audience,
    });
    return key;
  });
}
