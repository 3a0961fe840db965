import { hasScope } from '../../../platform/access/actor.ts';
import type { Context } from '../../../platform/services.ts';
import { withoutIdentity } from '../record/anonymous.ts';
import { loadIdentity, UNIDENTIFIED } from '../record/identity.ts';
import { visiblePatients } from '../visibility.ts';

export async function maskedText(
  context: Context,
  incidentId: string,
  text: string,
): Promise<string | null> {
  if (!hasScope(context.actor, 'identity:read')) return null;
  const patients = await visiblePatients(context, 'identity')
    .andWhere('patient.incident_id = :incidentId', { incidentId })
    .getMany();
  const identities = await Promise.all(patients.map(({ id }) => loadIdentity(context, id)));
  // With no patient registered, those whom the text calls さん are still masked.
  return [...identities, UNIDENTIFIED].reduce(
    (masked, identity) => withoutIdentity(masked, identity ?? UNIDENTIFIED),
    text,
  );
}
