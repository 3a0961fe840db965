import type { Role } from '../../../platform/access/actor.ts';
import { requireHospitals } from '../../../platform/graph/lookups.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { loadOrganisation } from '../loaders.ts';
import { messages, missing } from '../messages.ts';
import type { OrganisationKind } from '../schema.generated.ts';
import type { Account } from './tables.ts';

type Holder = Pick<Account, 'kind' | 'role' | 'organisationId'>;

/** The roles that an account can have, and what each belongs to. */
const BELONGS_TO: Partial<Record<Role, OrganisationKind | 'HOSPITAL' | null>> = {
  FIRE_DEPARTMENT: 'FIRE_DEPARTMENT',
  DISPATCHER: 'FIRE_DEPARTMENT',
  HOSPITAL: 'HOSPITAL',
  EMR: 'HOSPITAL',
  HELI_DESK: 'HELI_OPERATOR',
  FLIGHT_CREW: 'HELI_OPERATOR',
  FLIGHT_MEDIC: 'HELI_OPERATOR',
  PREFECTURE: 'PREFECTURE',
  REVIEWER: 'MEDICAL_CONTROL_COUNCIL',
  ADMIN: null,
};

export function hospitalOf({ role, organisationId }: Omit<Holder, 'kind'>): { id: string } | null {
  return BELONGS_TO[role] === 'HOSPITAL' && organisationId ? { id: organisationId } : null;
}

export async function requireFittingRole(context: Context, holder: Holder): Promise<void> {
  const { kind, role, organisationId } = holder;
  // An EMR keeps sight of patients beyond 48 hours, which no person at a hospital may.
  const available = Object.keys(BELONGS_TO).filter((each) => kind === 'CLIENT' || each !== 'EMR');
  if (!available.includes(role)) throw refusal(messages.ROLE_NOT_AVAILABLE(available), 'role');

  const needed = BELONGS_TO[role] ?? null;
  const misfit = refusal(messages.ROLE_DOES_NOT_FIT(role, needed), 'organisationId');
  if ((needed === null) !== (organisationId === null)) throw misfit;
  if (needed === null) return;
  const organisation = await loadOrganisation(context, organisationId);
  if (organisation?.archivedAt) throw refusal(missing.organisation, 'organisationId');
  if ((organisation?.kind ?? 'HOSPITAL') !== needed) throw misfit;
  if (!organisation) await requireHospitals(context, organisationId, 'organisationId');
}
