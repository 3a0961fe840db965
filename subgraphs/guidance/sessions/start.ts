import { IsNull } from 'typeorm';
import { z } from 'zod';
import { lockName } from '../../../platform/database/database.ts';
import { id, instant, parseInput } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { refuseFinishedDrill } from '../drills/running.ts';
import { requireInstructor } from '../instructors/instructors.ts';
import { requireCoherent } from '../logs/form.ts';
import { addLog, newLog, requireIncident } from '../logs/save.ts';
import { Logs } from '../logs/tables.ts';
import type { GuidanceLogPayload } from '../models.ts';
import { requirePatientIn } from '../ports.ts';
import { protocolToUse } from '../protocols/protocols.ts';
import { firstStepOf } from '../protocols/walk.ts';
import type { GuidanceStartInput } from '../schema.generated.ts';
import { replay } from './replay.ts';

const rules = z.object({
  incidentId: id,
  patientId: id.nullish(),
  dispatchedAt: instant.nullish(),
});

export async function startSession(
  context: WriteContext,
  input: GuidanceStartInput,
): Promise<GuidanceLogPayload> {
  const { incidentId, ...typed } = parseInput(rules, input);
  const incident = await requireIncident(context, incidentId);
  const instructor = await requireInstructor(context, context.actor.id, incident);
  await requirePatientIn(context, incidentId, typed.patientId);
  const { key, version, definition } = await protocolToUse(context, input.protocol);
  return context.write(async (tx) => {
    await lockName(tx.db, `guidance start ${incidentId}`);
    const running = await tx.db.findOneBy(Logs, {
      incidentId,
      instructorId: instructor.id,
      patientId: typed.patientId ?? IsNull(),
      protocolKey: key,
      state: 'OPEN',
    });
    if (running) return { logId: running.id };
    if (incident.drill) await refuseFinishedDrill(tx, incidentId, 'incidentId');
    const beginning = { firstStep: firstStepOf(definition, input.fromOpening), startedAt: tx.now };
    const log = newLog(tx, incident, instructor, {
      ...typed,
      dispatchedAt: typed.dispatchedAt ?? incident.dispatchedAt,
      ...beginning,
      ...replay(definition, beginning, []).facts,
      protocolKey: key,
      protocolVersion: version,
    });
    requireCoherent(log, typed, tx.now, []);
    return addLog(tx, log);
  });
}
