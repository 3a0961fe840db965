// What a mission takes from its incident. The address and the call stay with the incident and are
// read from there, so that they are corrected and erased in one place.
import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { loadOne } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import { coordinatesOf } from '../../../platform/japan.ts';
import type { Context } from '../../../platform/services.ts';
import { readScenes, type FlightIncident, type Scene } from '../ports.ts';
import { seesScene } from './parties.ts';
import type { Followed, Mission } from './tables.ts';
import { relocated } from './warnings.ts';

type Call = Pick<
  FlightIncident,
  'calledAt' | 'position' | 'address' | 'callText' | 'patientAge' | 'patientSex' | 'massCasualty'
>;

const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url');

export function followedOf(call: Call, municipalityCode: string | null): Followed {
  const { calledAt, position, address, callText, patientAge, patientSex, massCasualty } = call;
  return {
    calledAt,
    municipalityCode,
    position: position && { latitude: position.latitude, longitude: position.longitude },
    addressDigest: digestOf(address),
    callDigest: digestOf([callText, patientAge, patientSex, massCasualty]),
  };
}

export function hasMoved(before: Followed | null, after: Followed): boolean {
  if (!before) return false;
  return (
    before.addressDigest !== after.addressDigest ||
    !isDeepStrictEqual(before.position, after.position)
  );
}

/** Only what the incident has changed is taken over, so what was entered on the mission stands until then. */
export async function sceneChanges(
  context: Context,
  mission: Mission,
  followed: Followed,
): Promise<Partial<Mission>> {
  const { followed: before } = mission;
  const isNews = (name: keyof Followed, own: unknown): boolean =>
    before ? !isDeepStrictEqual(before[name], followed[name]) : own === null;
  const { calledAt, position, municipalityCode } = followed;
  const call = isNews('calledAt', mission.calledAt) && {
    calledAt: calledAt ? new Date(calledAt) : null,
  };
  if (mission.incidentAdopted) return { followed, ...call };
  return {
    followed,
    ...call,
    ...(isNews('position', mission.latitude) && coordinatesOf(position)),
    ...(municipalityCode &&
      isNews('municipalityCode', mission.municipalityCode) &&
      (await relocated(context, mission, municipalityCode))),
  };
}

const load = loadOne<Scene>(({ id }) => id, isId, readScenes);

export async function loadScene(context: Context, mission: Mission): Promise<Scene | null> {
  return seesScene(context, mission) ? load(context, mission.incidentId) : null;
}
