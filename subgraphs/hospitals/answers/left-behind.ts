import type { Reaction } from '../../../platform/background/reactions.ts';
import type { PatientFeedEvent } from '../../../platform/events/shared-feeds.ts';
import { writeAs } from '../../../platform/writes/write.ts';
import { patientToAnswer } from '../ports.ts';
import { lockAnswer, saveAnswer } from './save.ts';

/** A former destination's yes must neither send the crew back there nor hold up a wider search. */
export const voidFormerYes: Reaction<PatientFeedEvent> = {
  name: 'answers of former destinations',
  feed: 'patients',
  async handle(context, { kind, occurredAt, data: { patientId, before, after } }) {
    const withdrew = kind === 'CONFIRMATION_WITHDRAWN';
    if (!withdrew && kind !== 'REDIRECTED') return;
    if (!before || before.hospitalId === after?.hospitalId) return;
    const patient = await patientToAnswer(context, patientId);
    if (!patient) return;
    const key = { patientId, hospitalId: before.hospitalId };
    await writeAs(context, 'acceptanceAnswerVoid', async (tx) => {
      const earlier = await lockAnswer(tx, key);
      if (earlier?.decision === 'DECLINE' || (earlier && earlier.answeredAt > occurredAt))
        return {};
      if (withdrew) {
        const no = {
          decision: 'DECLINE',
          reason: null,
          lapsed: false,
          answeredAt: occurredAt,
        } as const;
        await saveAnswer(tx, 'WITHDRAWN', { ...key, ...no, earlier }, patient);
      } else if (earlier && !earlier.lapsed) {
        const { decision, reason, answeredAt } = earlier;
        await saveAnswer(
          tx,
          'LAPSED',
          { ...key, decision, reason, answeredAt, lapsed: true, earlier },
          patient,
        );
      }
      return key;
    });
  },
};
