// The call and the address, for readers who may not know who an incident's patients are.
import type { Context } from '../../../platform/services.ts';
import { keepsRecords } from '../visibility.ts';
import { withoutIdentity } from './anonymous.ts';
import { storedIdentity } from './identity.ts';
import { loadIdentifiedPatient } from './load.ts';
import { Patients, type Patient } from './tables.ts';

const SOMEBODYS = /宅|邸|家|さん|様|氏|方(?:\s|$)/;
// From the municipality to the block number or the end of the town's name, with no gap.
const LOCALITY = /^\S+?[市区町村郡]\S*?(?:[\d０-９](?=[-－−ー\s]|丁目|番)|町(?=\s))/;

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
  incidentId: string,
  address: string | null,
): Promise<string | null> {
  if (!address || !SOMEBODYS.test(address)) return address;
  const [locality = ''] = LOCALITY.exec(address) ?? [];
  const kept = SOMEBODYS.test(locality) ? '' : locality;
  return kept + ((await withoutNames(context, incidentId, address.slice(kept.length))) ?? '');
}

/** A patient inherits the dispatcher's address, which often names the household, as in 山田方. */
export async function addressFor(context: Context, patient: Patient): Promise<string | null> {
  const { id, incidentId, address } = patient;
  if (!address || !SOMEBODYS.test(address) || keepsRecords(context.actor)) return address;
  const knowsThem = await loadIdentifiedPatient(context, id);
  return knowsThem ? address : maskedAddress(context, incidentId, address);
}
