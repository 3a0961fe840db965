import { z } from 'zod';
import { japanDate } from '../../../platform/clock.ts';
import { requireAreas, requireHospitals } from '../../../platform/graph/lookups.ts';
import { between, choice, date, flag, id, setOf, text } from '../../../platform/input.ts';
import { areaCode, position } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { messages } from '../messages.ts';
import { ageOn, isNewbornOn, MAX_AGE } from '../record/age.ts';
import type { Identity } from '../record/identity.ts';
import type { Patient } from '../record/tables.ts';
import type * as Schema from '../schema.generated.ts';
import { vitalsRules } from '../vitals/rules.ts';

export const MAX_ASKED = 100;

const note = text(2000);
const line = text(200);

/** What a crew enters, at registration or later. */
export const details = z.object({
  areaCodes: setOf(areaCode, 50).nullish(),
  askedHospitalIds: setOf(id, MAX_ASKED).nullish(),
  identity: z.object({ name: text(100), nameKana: text(100), birthDate: date.nullish() }).nullish(),
  estimatedAge: between(0, MAX_AGE).nullish(),
  sex: choice<Schema.Sex>().nullish(),
  complaint: note,
  circumstances: note,
  cardiacArrest: flag,
  needs: setOf(choice<Schema.Capability>(), 50)
    .nullable()
    .transform((needs) => needs ?? [])
    .optional(),
  triage: choice<Schema.Triage>().nullish(),
  severity: choice<Schema.Severity>().nullish(),
  medicalHistory: note,
  medication: note,
  allergies: note,
  familyDoctor: line,
  familyHospitalId: id.nullish(),
  dailyLiving: choice<Schema.DailyLiving>().nullish(),
  residence: choice<Schema.Residence>().nullish(),
  companion: line,
  address: line,
  position: position.optional(),
  vitals: vitalsRules.nullish(),
});

export async function requireNamedToExist(
  context: Context,
  given: z.output<typeof details>,
): Promise<void> {
  await requireAreas(context, given.areaCodes, 'areaCodes');
  await requireHospitals(context, given.askedHospitalIds, 'askedHospitalIds');
  await requireHospitals(context, given.familyHospitalId, 'familyHospitalId');
}

export function exactAgeOf(
  { birthDate }: Identity,
  registeredAt: Date,
  now: Date,
): Pick<Patient, 'exactAge' | 'newborn'> {
  if (!birthDate) return { exactAge: null, newborn: null };
  const day = japanDate(registeredAt);
  const age = ageOn(day, birthDate);
  if (birthDate > japanDate(now) || age > MAX_AGE) {
    throw refusal(messages.IMPOSSIBLE_BIRTH_DATE(MAX_AGE), 'identity', 'birthDate');
  }
  // A baby born in the ambulance after midnight was registered the day before.
  return { exactAge: Math.max(age, 0), newborn: isNewbornOn(day, birthDate) };
}
