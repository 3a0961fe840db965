import type { OrganisationKind, Role } from '../api/graph.generated.ts';

/** What accounts and phone numbers belong to. */
export interface Owner {
  id: string;
  kind: OrganisationKind | 'HOSPITAL';
}

export const KINDS: Record<OrganisationKind, string> = {
  FIRE_DEPARTMENT: '消防本部',
  HELI_OPERATOR: 'ドクターヘリ基地',
  PREFECTURE: '都道府県',
  MEDICAL_CONTROL_COUNCIL: 'メディカルコントロール協議会',
};

const ROLES_AT: Record<Owner['kind'], Role[]> = {
  FIRE_DEPARTMENT: ['FIRE_DEPARTMENT', 'DISPATCHER'],
  HELI_OPERATOR: ['HELI_DESK', 'FLIGHT_CREW', 'FLIGHT_MEDIC'],
  PREFECTURE: ['PREFECTURE'],
  MEDICAL_CONTROL_COUNCIL: ['REVIEWER'],
  HOSPITAL: ['HOSPITAL'],
};

/** The roles that a person can have there. An administrator belongs to nothing. */
export const rolesAt = (owner: Owner | null): Role[] => (owner ? ROLES_AT[owner.kind] : ['ADMIN']);

export function ownerOf({
  organisation,
  hospital,
}: {
  organisation: Owner | null;
  hospital: { id: string } | null;
}): Owner | null {
  return hospital ? { id: hospital.id, kind: 'HOSPITAL' } : organisation;
}
