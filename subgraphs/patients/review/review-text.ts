import type { Context } from '../../../platform/services.ts';
import { withoutIdentity } from '../record/anonymous.ts';
import { loadIdentity } from '../record/identity.ts';
import type { Patient } from '../record/tables.ts';
import type { ReviewText } from '../schema.generated.ts';
import { loadTransportOfPatient } from '../transports/load.ts';

const FIELDS = [
  'complaint',
  'circumstances',
  'medicalHistory',
  'medication',
  'allergies',
  'diagnosis',
] as const;

export async function reviewTextOf(context: Context, patient: Patient): Promise<ReviewText | null> {
  const identity = await loadIdentity(context, patient.id);
  if (!identity) return null;
  const diagnosis =
    patient.diagnosis ?? (await loadTransportOfPatient(context, patient.id))?.diagnosis ?? null;
  const texts = { ...patient, diagnosis };
  const masked = (text: string | null): string | null => text && withoutIdentity(text, identity);
  return Object.fromEntries(FIELDS.map((field) => [field, masked(texts[field])]));
}
