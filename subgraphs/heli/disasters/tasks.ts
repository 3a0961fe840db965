// Section 15 (1) エ: what the aircraft does during a disaster operation.
import { id, parseInput, text } from '../../../platform/input.ts';
import { coordinatesOf, position } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import { chooseAircraft, departmentFor, opening, openMission } from '../missions/open.ts';
import { rendezvousOf } from '../missions/places.ts';
import { trueTime } from '../missions/times.ts';
import { those } from '../missions/warnings.ts';
import type { MissionPayload } from '../models.ts';
import { isDaylight } from '../plans/hours.ts';
import { municipalityAt } from '../ports.ts';
import type { MissionTaskRequestInput } from '../schema.generated.ts';
import { loadOperation, requireAction } from './operations.ts';

const rules = opening.extend({
  operationId: id,
  departmentId: id.nullish(),
  position: position.optional(),
  fireHelicopter: text(100),
});

export async function requestTask(
  context: WriteContext,
  input: MissionTaskRequestInput,
): Promise<MissionPayload> {
  const given = parseInput(rules, input);
  const at = trueTime(given.at, context.clock.now());
  const operation = await loadOperation(context, given.operationId);
  if (!operation) throw refusal(missing.operation, 'operationId');
  requireAction(operation, 'missionTaskRequest');
  if (operation.kind === 'COVER')
    throw refusal(
      messages.INVALID_TRANSITION('missionTaskRequest', 'COVER', ['missionRequest']),
      'operationId',
    );
  const place = {
    departmentId: await departmentFor(context, given.departmentId),
    municipalityCode: await municipalityAt(context, given.position),
  };
  const chosen = await chooseAircraft(
    context,
    { plan: operation.planKey, aircraftId: given.aircraftId },
    place,
    operation.operatorId,
  );
  const fields = {
    kind: 'DISASTER' as const,
    ...{ ...place, ...coordinatesOf(given.position), operationId: operation.id, task: input.task },
    prefectureCode: place.municipalityCode?.slice(0, 2) ?? operation.prefectureCodes[0],
    fireHelicopter: given.fireHelicopter ?? null,
    rendezvous: input.rendezvous
      ? await rendezvousOf(context, chosen.plan, input.rendezvous, place.departmentId)
      : null,
    warnings: those({ OUTSIDE_DAYLIGHT: !isDaylight(chosen.plan, at) }),
  };
  return openMission(context, chosen, fields, { at, note: given.note });
}
