import type { Reaction } from '../../../platform/background/reactions.ts';
import type { AnswerFeedEvent } from '../../../platform/events/shared-feeds.ts';
import { ask } from '../../../platform/graph/port.ts';

const ANSWERS = `query ($id: ID!) { patient(id: $id) {
  answers { hospital { id } decision reason version answeredAt }
} }`;

interface Answer {
  hospital: { id: string };
  decision: string;
  reason: string | null;
  version: number;
  answeredAt: string;
}

/** Copies the answer as it is now, so an event that comes twice or late changes nothing. */
export const copyAnswers: Reaction<AnswerFeedEvent> = {
  name: 'statistics of answers',
  feed: 'answers',
  async handle(context, { data: { patientId, hospitalId } }) {
    type Data = { patient: { answers: Answer[] } | null };
    const { patient } = await ask<Data>(context, ANSWERS, { id: patientId });
    const answer = patient?.answers.find(({ hospital }) => hospital.id === hospitalId);
    if (!answer) return;
    await context.db.query(
      `INSERT INTO patients.hospital_answers AS known VALUES ($1, $2, $3, $4, $5, $6)
       ON CONFLICT (patient_id, hospital_id) DO UPDATE
       SET decision = excluded.decision, reason = excluded.reason, version = excluded.version,
         answered_at = excluded.answered_at
       WHERE known.version < excluded.version`,
      [patientId, hospitalId, answer.decision, answer.reason, answer.version, answer.answeredAt],
    );
  },
};
