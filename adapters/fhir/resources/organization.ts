import { createHash } from 'node:crypto';
import type { Organization } from 'fhir/r4.js';
import type { Organisation, OrganisationKind } from '../records.ts';
import { concept, organizationReference } from './parts.ts';
import { jpProfile, SYSTEM } from './systems.ts';

const TYPES: Record<OrganisationKind, string> = {
  hospitals: 'prov',
  crews: 'team',
  departments: 'govt',
};

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}

/** The hub keeps no versions of an organisation, so its content stands for one. */
export function organizationOf(kind: OrganisationKind, organisation: Organisation): Organization {
  const { id, name, institutionCode, address, phone, fireDepartment } = organisation;
  const content = {
    identifier: [
      { system: SYSTEM.id, value: id },
      ...(institutionCode ? [{ system: SYSTEM.institutionCode, value: institutionCode }] : []),
    ],
    type: [concept({ system: SYSTEM.organizationType, code: TYPES[kind] })],
    name,
    telecom: phone ? [{ system: 'phone' as const, value: phone }] : undefined,
    address: address ? [{ text: address }] : undefined,
    partOf: fireDepartment ? organizationReference(fireDepartment) : undefined,
  };
  return {
    resourceType: 'Organization',
    id,
    meta: { versionId: digestOf(content), profile: [jpProfile('Organization')] },
    ...content,
  };
}
