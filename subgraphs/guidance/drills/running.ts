import { refusal } from '../../../platform/problems.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import { Drills } from './tables.ts';

/** Finishing shows the trainee the checkpoints, so a later step would be scored with them in hand. */
export async function refuseFinishedDrill(
  { db }: Transaction,
  incidentId: string,
  field: string,
): Promise<void> {
  const drill = await db.findOne(Drills, {
    where: { incidentId },
    lock: { mode: 'pessimistic_read' },
  });
  if (drill?.finishedAt) throw refusal(messages.DRILL_FINISHED(), field);
}
