// Whether one change to a patient's record says that they have become worse (急変).

interface Vitals {
  recordedAt: string;
  pulse: number | null;
  respiratoryRate: number | null;
}

/** A patient as they are now. Their vitals are in the order of measuring. */
export interface Condition {
  cardiacArrest: boolean;
  triage: string | null;
  vitals: Vitals[];
}

export interface Revision {
  at: string;
  fields: string[];
}

const SIGNS = { pulse: 'NO_PULSE', respiratoryRate: 'NO_BREATHING' } as const;

export type Deterioration = 'ARREST' | (typeof SIGNS)[keyof typeof SIGNS] | 'RED';

/**
 * Whether the revision recorded the set at which this sign fell to 0. A first 0 of a known arrest
 * is no news, nor is a late entry of an arrest that the sets before it already showed to be over.
 */
function stopped(sign: keyof typeof SIGNS, patient: Condition, { at }: Revision): boolean {
  const sets = patient.vitals.filter((set) => set[sign] !== null);
  return sets.some((set, place) => {
    if (set[sign] !== 0 || set.recordedAt !== at) return false;
    if (sets.slice(place + 1).some(({ recordedAt }) => Date.parse(recordedAt) < Date.parse(at)))
      return false;
    const previous = sets[place - 1];
    return previous ? previous[sign] !== 0 : !patient.cardiacArrest;
  });
}

/** The gravest thing that the revision brought, if any. */
export function deteriorationOf(patient: Condition, revision: Revision): Deterioration | undefined {
  const changed = (field: string): boolean => revision.fields.includes(field);
  if (changed('cardiacArrest') && patient.cardiacArrest) return 'ARREST';
  for (const sign of ['pulse', 'respiratoryRate'] as const)
    if (changed('vitals') && stopped(sign, patient, revision)) return SIGNS[sign];
  return changed('triage') && patient.triage === 'RED' ? 'RED' : undefined;
}
