// What all of a patient's resources share.
import type {
  CodeableConcept,
  Coding,
  FhirResource,
  Identifier,
  Meta,
  Reference,
} from 'fhir/r4.js';
import type { EmrRecord, Organisation, Patient } from '../records.ts';
import { localCoding } from './code-systems.ts';
import { jpProfile, SYSTEM } from './systems.ts';

/** A record that is not a tombstone. */
export type Chart = EmrRecord & { patient: Patient };

export type Resource = FhirResource & { id: string };

/** Every id begins with the patient's, so that any resource is found with one look-up. */
export function patientIdOf(resourceId: string): string {
  return resourceId.slice(0, 36);
}

/** The end of a UUID tells one patient's parts apart, and keeps an id within FHIR's 64 characters. */
export function shortened(partId: string): string {
  return partId.slice(-12);
}

export function referenceTo({ resourceType, id }: Resource): string {
  return `${resourceType}/${id}`;
}

export function concept(...coding: Coding[]): CodeableConcept {
  return { coding };
}

export function organizationReference({ id, name }: Organisation): Reference {
  return { reference: `Organization/${id}`, display: name };
}

export function header(
  { patientId, version, updatedAt }: EmrRecord,
  profile: string | null,
  part?: string,
): { id: string; meta: Meta; identifier: Identifier[] } {
  const id = part ? `${patientId}-${part}` : patientId;
  return {
    id,
    meta: {
      versionId: String(version),
      lastUpdated: updatedAt,
      profile: profile ? [jpProfile(profile)] : undefined,
      tag: [localCoding('origin', 'pre-hospital'), localCoding('origin', 'unverified')],
    },
    identifier: [{ system: SYSTEM.id, value: id }],
  };
}

export function about({ patientId }: EmrRecord): { subject: Reference; encounter: Reference } {
  return {
    subject: { reference: `Patient/${patientId}` },
    encounter: { reference: `Encounter/${patientId}` },
  };
}
