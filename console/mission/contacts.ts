import type { MissionCallee, MissionDetailFragment } from '../api/graph.generated.ts';

export interface Contact {
  name?: string | null;
  phone?: string | null;
  /** The aircraft no longer comes their way, so the mission's places are not theirs. */
  isFormer?: boolean;
}

type Places = Pick<MissionDetailFragment, 'rendezvous' | 'destination' | 'plan'>;
type Point = NonNullable<Places['rendezvous']>['landingPoint'] | undefined;

const FORMER: Contact = { isFormer: true };

/** Whom to ring, as far as the hub knows. */
export function contactOf(
  { rendezvous, destination, plan }: Places,
  callee: MissionCallee,
): Contact {
  const manager = (point: Point): Contact => ({
    name: point?.managerName,
    phone: point?.managerPhone,
  });
  const department = (point: Point): Contact =>
    plan?.departments.find(({ municipalities }) =>
      municipalities.some(({ code }) => code === point?.municipalityCode),
    ) ?? {};
  switch (callee) {
    case 'SITE_MANAGER':
      return manager(rendezvous?.landingPoint);
    case 'EXPRESSWAY_OPERATOR':
      return rendezvous?.expressway ? {} : FORMER;
    case 'SITE_DEPARTMENT':
      return rendezvous?.outsideArea && !rendezvous.fireDepartment
        ? department(rendezvous.landingPoint)
        : FORMER;
    case 'RECEIVING_HOSPITAL':
      return destination?.hospital?.isMember ? FORMER : (destination?.hospital ?? {});
    case 'RECEIVING_DEPARTMENT':
      return destination?.needsFireSupport && !destination.fireDepartment
        ? department(destination.landingPoint)
        : FORMER;
    case 'HOSPITAL_PAD_MANAGER':
      return destination?.needsFireSupport ? manager(destination.landingPoint) : FORMER;
    case 'POLICE':
    case 'FIRE_HELICOPTER':
    case 'OTHER':
      return {};
  }
}
