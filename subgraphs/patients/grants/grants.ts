import { z } from 'zod';
import { HOUR, plus } from '../../../platform/clock.ts';
import { requireHeliOperators } from '../../../platform/graph/lookups.ts';
import { choice, id, instant, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { differences, partChange } from '../history/revisions.ts';
import { messages } from '../messages.ts';
import type { PatientPayload } from '../models.ts';
import { changePatient } from '../record/change.ts';
import type * as Schema from '../schema.generated.ts';
import { SIGHT_LASTS } from '../visibility.ts';
import { Grants, type Grant } from './tables.ts';

const holder = z.object({ patientId: id, organisationId: id });
const terms = holder.extend({ level: choice<Schema.AccessLevel>(), expiresAt: instant.nullish() });

export async function grantAccess(
  context: WriteContext,
  input: Schema.PatientAccessGrantInput,
): Promise<PatientPayload> {
  const { level, expiresAt: asked, ...key } = parseInput(terms, input);
  await requireHeliOperators(context, key.organisationId, 'organisationId');
  return changePatient(context, key.patientId, 'ACCESS_CHANGED', async ({ db, now }) => {
    const latest = plus(now, SIGHT_LASTS);
    const expiresAt = asked ?? latest;
    if (expiresAt <= now || expiresAt > latest)
      throw refusal(messages.INVALID_EXPIRY(SIGHT_LASTS / HOUR), 'expiresAt');
    const before = await db.findOneBy(Grants, key);
    const grant = { ...key, level, expiresAt };
    await db.upsert(Grants, grant, ['patientId', 'organisationId']);
    return {
      parts: differences<Partial<Grant>>(before ?? { patientId: key.patientId }, grant, 'grants.'),
    };
  });
}

export function revokeAccess(
  context: WriteContext,
  input: Schema.PatientAccessRevokeInput,
): Promise<PatientPayload> {
  const key = parseInput(holder, input);
  return changePatient(context, key.patientId, 'ACCESS_CHANGED', async ({ db }) => {
    const { affected } = await db.delete(Grants, key);
    const parts = affected ? [partChange('grants.organisationId', key.organisationId, null)] : [];
    return { parts, alsoTell: key.organisationId };
  });
}
