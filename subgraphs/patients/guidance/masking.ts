import { z } from 'zod';
import { hasScope } from '../../../platform/access/actor.ts';
import { parseInput, requiredText, setOf } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { withoutIdentity } from '../record/anonymous.ts';
import { loadIdentity, UNIDENTIFIED } from '../record/identity.ts';
import type { IncidentMaskedTextArgs } from '../schema.generated.ts';
import { visiblePatients } from '../visibility.ts';

const rules = z.object({ names: setOf(requiredText(100), 1000).nullish() });

export async function maskedText(
  context: Context,
  incidentId: string,
  args: IncidentMaskedTextArgs,
): Promise<string | null> {
  const { names } = parseInput(rules, args);
  if (!hasScope(context.actor, 'identity:read')) return null;
  const patients = await visiblePatients(context, 'identity')
    .andWhere('patient.incident_id = :incidentId', { incidentId })
    .getMany();
  const identities = await Promise.all(patients.map(({ id }) => loadIdentity(context, id)));
  return withoutIdentity(
    args.text,
    ...identities.filter((identity) => identity !== null),
    ...(names ?? []).map((name) => ({ ...UNIDENTIFIED, name })),
  );
}
