// What a mission needs to know of its incident and patients. Background work sees no drill
// elsewhere, but a drill's mission has to follow its incident as a real one does.
import { In } from 'typeorm';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { Incidents, type Incident } from '../incidents/tables.ts';
import { withoutIdentity } from '../record/anonymous.ts';
import { storedIdentity } from '../record/identity.ts';
import { Patients, type Patient } from '../record/tables.ts';

const SOMEBODYS = /宅|邸|家|さん|様|氏|方(?:\s|$)/;
// From the municipality to the block number or the end of the town's name, with no gap.
const LOCALITY = /^\S+?[市区町村郡]\S*?(?:[\d０-９](?=[-－−ー\s]|丁目|番)|町(?=\s))/;

export function flightIncidents({ db }: Context, ids: readonly string[]): Promise<Incident[]> {
  return db.findBy(Incidents, { id: In(ids.filter(isId)) });
}

export function flightPatients({ db }: Context, ids: readonly string[]): Promise<Patient[]> {
  return db.find(Patients, { where: { id: In(ids.filter(isId)) }, order: { serial: 'ASC' } });
}

export function patientsOf({ db }: Context, incidentId: string): Promise<Patient[]> {
  return db.find(Patients, { where: { incidentId }, order: { serial: 'ASC' } });
}

/** With no patient registered, those whom the text calls さん are still masked. */
export async function withoutNames(
  context: Context,
  incidentId: string,
  text: string | null,
): Promise<string | null> {
  if (!text) return null;
  const patients = await patientsOf(context, incidentId);
  const identities = await Promise.all(patients.map(({ id }) => storedIdentity(context, id)));
  return withoutIdentity(text, ...identities);
}

/** Many a village shares its name with its people, so only somebody's house is masked, and not its town. */
export async function maskedAddress(
  context: Context,
  { id, address }: Incident,
): Promise<string | null> {
  if (!address || !SOMEBODYS.test(address)) return address;
  const [locality = ''] = LOCALITY.exec(address) ?? [];
  const kept = SOMEBODYS.test(locality) ? '' : locality;
  return kept + ((await withoutNames(context, id, address.slice(kept.length))) ?? '');
}
