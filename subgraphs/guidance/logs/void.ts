import { z } from 'zod';
import { lockRow } from '../../../platform/database/rows.ts';
import { id, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { GuidanceLogPayload } from '../models.ts';
import { keepRevision } from './history.ts';
import { requireWriter } from './record.ts';
import { incidentOfLog, saveLog } from './save.ts';
import { Logs } from './tables.ts';

/** An erased log is still counted, so it can still be voided. */
export async function setVoided(
  context: WriteContext,
  input: { logId: string },
  isVoid: boolean,
): Promise<GuidanceLogPayload> {
  const { logId } = parseInput(z.object({ logId: id }), input);
  const incident = await incidentOfLog(context, logId);
  await requireWriter(context, incident);
  return context.write(async (tx) => {
    const log = await lockRow(tx.db, Logs, { id: logId }, missing.log, 'logId');
    if (isVoid === (log.voidedAt !== null)) return { logId };
    if (log.state === 'OPEN' && !log.erasedAt)
      throw refusal(messages.SESSION_STILL_OPEN(), 'logId');
    const changes = { voidedAt: isVoid ? tx.now : null };
    if (!log.erasedAt) await keepRevision(tx, log, changes);
    await saveLog(tx, log, changes, { kind: 'CORRECTED', audience: incident.audience });
    return { logId };
  });
}
