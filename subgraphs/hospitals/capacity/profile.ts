import { In } from 'typeorm';
import { z } from 'zod';
import { loadOne } from '../../../platform/graph/batch.ts';
import { choice, id, isId, parseInput, setOf } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { capacityEvent } from '../events/feed.ts';
import type { HospitalPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { lockKeptHospital } from './keepers.ts';
import { Profiles, type HospitalProfile } from './tables.ts';

const rules = z.object({
  hospitalId: id.nullish(),
  emergencyLevel: choice<Schema.EmergencyLevel>().nullish(),
  departments: setOf(choice<Schema.ClinicalDepartment>(), 100).nullish(),
  capabilities: setOf(choice<Schema.Capability>(), 100).nullish(),
});

export const loadProfile = loadOne<HospitalProfile>(
  ({ hospitalId }) => hospitalId,
  isId,
  ({ db }, ids) => db.findBy(Profiles, { hospitalId: In(ids) }),
);

export function setProfile(
  context: WriteContext,
  input: Schema.HospitalProfileSetInput,
): Promise<HospitalPayload> {
  const { hospitalId, ...changes } = parseInput(rules, input);
  return context.write(async (tx) => {
    const hospital = await lockKeptHospital(tx, hospitalId);
    const key = { hospitalId: hospital.id };
    await tx.db.upsert(Profiles, { ...key, ...changes, reportedAt: tx.now }, ['hospitalId']);
    tx.publish(capacityEvent('PROFILE_SET', hospital));
    return key;
  });
}
