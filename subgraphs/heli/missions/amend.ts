// What a party adds to a mission, or puts right, without moving it on.
import { z } from 'zod';
import { id, parseInput } from '../../../platform/input.ts';
import { messages as general } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { municipalityCode } from '../fleet/coverage.ts';
import { messages } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { partiesOf } from './parties.ts';
import { remarkOn } from './remarks.ts';
import { lockMission, saveMission, updateMission } from './save.ts';
import { stepInput } from './steps.ts';
import type { Mission } from './tables.ts';
import { timeOfStep } from './times.ts';
import { SENDERS } from './transitions.ts';
import { relocated } from './warnings.ts';

export function mayCorrectMunicipality(mission: Mission, parties: Schema.MissionParty[]): boolean {
  return !mission.erasedAt && parties.some((party) => SENDERS.includes(party));
}

export function correctMunicipality(
  context: WriteContext,
  input: Schema.MissionMunicipalityCorrectInput,
): Promise<MissionPayload> {
  const given = parseInput(z.object({ missionId: id, municipalityCode }), input);
  return context.write(async (tx) => {
    const mission = await lockMission(tx, given.missionId);
    const parties = partiesOf(tx.actor, mission);
    if (!mayCorrectMunicipality(mission, parties))
      throw refusal(messages.NOT_YOUR_STEP('missionMunicipalityCorrect', SENDERS, []), 'missionId');
    if (mission.municipalityCode !== given.municipalityCode) {
      const changes = await relocated({ ...context, db: tx.db }, mission, given.municipalityCode);
      const isNews = !mission.endedAt && !parties.includes('DESK');
      await updateMission(tx, mission, changes, isNews ? ['SCENE_CORRECTED'] : []);
    }
    return { missionId: mission.id };
  });
}

export async function addNote(
  context: WriteContext,
  input: Schema.MissionNoteAddInput,
): Promise<MissionPayload> {
  const { missionId, at, note: typed } = parseInput(stepInput, input);
  if (!typed) throw refusal(general.REQUIRED(), 'note');
  const note = await remarkOn(context, missionId, typed);
  return context.write(async (tx) => {
    const mission = await lockMission(tx, missionId);
    const [party = null] = partiesOf(tx.actor, mission);
    const step = 'ADD_NOTE';
    await saveMission(
      tx,
      mission,
      {},
      { step, party, note, at: timeOfStep(mission, step, at, tx.now) },
    );
    return { missionId };
  });
}
