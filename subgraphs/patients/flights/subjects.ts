// What a mission needs to know of its incident and patients. Background work sees no drill
// elsewhere, but a drill's mission has to follow its incident as a real one does.
import { In } from 'typeorm';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { Incidents, type Incident } from '../incidents/tables.ts';
import { Patients, type Patient } from '../record/tables.ts';

export function flightIncidents({ db }: Context, ids: readonly string[]): Promise<Incident[]> {
  return db.findBy(Incidents, { id: In(ids.filter(isId)) });
}

export function flightPatients({ db }: Context, ids: readonly string[]): Promise<Patient[]> {
  return db.find(Patients, { where: { id: In(ids.filter(isId)) }, order: { serial: 'ASC' } });
}
