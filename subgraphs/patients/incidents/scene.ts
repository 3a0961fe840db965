import type { Database } from '../../../platform/database/database.ts';
import { Patients, type Patient } from '../record/tables.ts';

type Location = Pick<Patient, 'address' | 'latitude' | 'longitude'>;
export type Scene = Location & Pick<Patient, 'sceneArrivedAt'>;

export const NO_SCENE: Scene = {
  address: null,
  latitude: null,
  longitude: null,
  sceneArrivedAt: null,
};

/** Where an incident's patients are, and when this crew got there, as far as it has been entered. */
export async function sceneOf(
  db: Database,
  incident: Location & { id: string },
  crewId: string,
): Promise<Scene> {
  const earlier = await db.find(Patients, {
    select: { id: true, address: true, latitude: true, longitude: true, sceneArrivedAt: true },
    where: { incidentId: incident.id, crewId },
    order: { serial: 'ASC' },
  });
  const places = [incident, ...earlier];
  const located = places.find(({ latitude }) => latitude !== null);
  return {
    address: places.find(({ address }) => address)?.address ?? null,
    latitude: located?.latitude ?? null,
    longitude: located?.longitude ?? null,
    sceneArrivedAt: earlier.find(({ sceneArrivedAt }) => sceneArrivedAt)?.sceneArrivedAt ?? null,
  };
}
