// Each thing that counts for or against a hospital. docs/capacity.md states these rules.
import type { Problem } from '../../../platform/problems.ts';
import { isStale, minutesOld, roomIn, type Count, type Damage } from '../capacity/availability.ts';
import { departmentName } from '../capacity/departments.ts';
import type * as Schema from '../schema.generated.ts';
import { CARE, needName, type Need } from './needs.ts';
import { reasons } from './reasons.ts';

export const DEFAULT_WEIGHTS = {
  familyHospital: 25,
  capability: 30,
  severity: 20,
  distance: 30,
  rota: 20,
  beds: 10,
  load: 15,
  answers: 100,
  damage: 40,
  membership: 50,
};
export type Weights = typeof DEFAULT_WEIGHTS;

export const LOAD_HOURS = 3;
// This many recent transports and declines cost the whole weight.
const FULL_LOAD = 5;
// The weight is lost over this distance, and no more than twice.
const DISTANCE_STEP_KM = 30;
// An unknown position must not beat the hospitals that are known to be near.
const ASSUMED_KM = 15;

export type Gravity = 'GRAVE' | 'MODERATE' | 'MILD';

export interface Case {
  needs: readonly Need[];
  gravity: Gravity | null;
  located: boolean;
  now: Date;
}

type Department = Schema.ClinicalDepartment;

/** What is known of one hospital, as it bears on one patient. */
export interface Standing {
  isMember: boolean;
  /** Whether it is in a chosen area or was asked, and so is shown the patient. */
  isAsked: boolean;
  isFamily: boolean;
  distanceKm: number | null;
  emergencyLevel: Schema.EmergencyLevel | null;
  departments: readonly Department[] | null;
  capabilities: readonly Schema.Capability[] | null;
  beds: readonly Count[];
  diversions: readonly { department: Department | null; until: Date }[];
  duties: readonly { department: Department | null; endsAt: Date }[];
  /** Other patients, within `LOAD_HOURS`. */
  load: { transports: number; onTheWay: number; declines: number };
  answer: Schema.AcceptanceDecision | null;
  damage: Damage;
}

export interface Finding {
  problem: Problem;
  /** How much of the factor's weight it is worth. */
  share?: number;
  /** `CLOSED` is for every patient, and sorts below `UNSUITED`. */
  rulesOut?: 'UNSUITED' | 'CLOSED';
}

type Factor = (hospital: Standing, patient: Case) => Finding[];

/** A hospital's own yes to this patient outweighs what it has said in general. */
function unlessAccepted({ answer }: Standing): Finding['rulesOut'] {
  return answer === 'ACCEPT' ? undefined : 'UNSUITED';
}

const capability: Factor = (hospital, { needs }) =>
  needs.map((need): Finding => {
    const name = needName(need);
    const share = 1 / needs.length;
    if (!hospital.capabilities) return { problem: reasons.CAPABILITY_UNKNOWN(name) };
    if (hospital.capabilities.includes(need.capability))
      return { problem: reasons.CAPABLE(name), share };
    const rulesOut = need.inferredFrom ? undefined : unlessAccepted(hospital);
    return { problem: reasons.NOT_CAPABLE(name), share: -share, rulesOut };
  });

const LEVEL_SHARES: Record<Gravity, Record<Schema.EmergencyLevel, number>> = {
  GRAVE: { PRIMARY: -1, SECONDARY: -0.5, TERTIARY: 1 },
  MODERATE: { PRIMARY: -1, SECONDARY: 1, TERTIARY: 0.5 },
  MILD: { PRIMARY: 1, SECONDARY: 1, TERTIARY: -0.5 },
};

const severity: Factor = ({ emergencyLevel: level }, { gravity }) => {
  if (!level || !gravity) return [];
  const share = LEVEL_SHARES[gravity][level];
  if (share > 0) return [{ problem: reasons.LEVEL_SUITS(level), share }];
  const problem = level === 'TERTIARY' ? reasons.LEVEL_RESERVED() : reasons.LEVEL_TOO_LOW(level);
  return [{ problem, share }];
};

const distance: Factor = ({ distanceKm: km }, { located }) => {
  if (!located) return [{ problem: reasons.SCENE_POSITION_UNKNOWN() }];
  const problem =
    km === null ? reasons.HOSPITAL_POSITION_UNKNOWN(ASSUMED_KM) : reasons.DISTANCE(km);
  return [{ problem, share: -Math.min((km ?? ASSUMED_KM) / DISTANCE_STEP_KM, 2) }];
};

const GENERAL_DUTIES: Department[] = ['EMERGENCY', 'INTERNAL_MEDICINE', 'SURGERY'];

/** A general department's duty may or may not be the one that this patient needs. */
const rota: Factor = ({ duties }, { needs }) => {
  const needed = needs.flatMap((need) => CARE[need.capability].departments);
  const fitting = duties.find(({ department }) => !department || needed.includes(department));
  const duty =
    fitting ?? duties.find(({ department }) => department && GENERAL_DUTIES.includes(department));
  if (!duty) return [];
  const department = duty.department && departmentName(duty.department);
  return [{ problem: reasons.ON_DUTY(department, duty.endsAt), share: fitting ? 1 : 0.5 }];
};

const beds: Factor = (hospital, { gravity, now }) => {
  const room = roomIn(hospital.beds, now);
  if (room === 'MISSING') return [{ problem: reasons.BEDS_UNKNOWN() }];
  const counts = hospital.beds.filter((count) => room !== 'FREE' || !isStale(count, now));
  const age = Math.max(...counts.map((count) => minutesOld(count, now)));
  if (room === 'STALE') return [{ problem: reasons.BEDS_STALE(age) }];
  const free = counts.reduce((sum, count) => sum + count.free, 0);
  if (room === 'FREE') return [{ problem: reasons.BEDS_FREE(free, age), share: 1 }];
  // A mild patient is by definition not admitted.
  const rulesOut = gravity === 'MILD' ? undefined : unlessAccepted(hospital);
  return [{ problem: reasons.BEDS_FULL(age), share: -1, rulesOut }];
};

const load: Factor = ({ load: { transports, onTheWay, declines } }) => {
  if (transports + declines === 0) return [];
  const problem = reasons.RECENT_LOAD(LOAD_HOURS, transports, onTheWay, declines);
  return [{ problem, share: -Math.min((transports + onTheWay + declines) / FULL_LOAD, 1) }];
};

const answers: Factor = ({ answer }) => {
  if (answer === 'ACCEPT') return [{ problem: reasons.ACCEPTED(), share: 1 }];
  return answer ? [{ problem: reasons.DECLINED(), rulesOut: 'UNSUITED' }] : [];
};

const DAMAGE: Record<Damage, Finding[]> = {
  NONE: [],
  NOT_REPORTED: [{ problem: reasons.DAMAGE_NOT_REPORTED(), share: -0.5 }],
  NEEDS_SUPPORT: [{ problem: reasons.NEEDS_SUPPORT(), share: -1 }],
  CANNOT_RECEIVE: [{ problem: reasons.CANNOT_RECEIVE(), rulesOut: 'CLOSED' }],
};

const membership: Factor = ({ isMember, isAsked }) => {
  if (!isMember) return [{ problem: reasons.NOT_MEMBER(), share: -1 }];
  return isAsked ? [] : [{ problem: reasons.NOT_ASKED() }];
};

export const FACTORS: Record<keyof Weights, Factor> = {
  familyHospital: ({ isFamily }) =>
    isFamily ? [{ problem: reasons.FAMILY_HOSPITAL(), share: 1 }] : [],
  capability,
  severity,
  distance,
  rota,
  beds,
  load,
  answers,
  damage: ({ damage }) => DAMAGE[damage],
  membership,
};

/** Diversions have no weight: no region may rank a closed hospital among the open ones. */
export const diversions: Factor = (hospital, { needs }) => {
  const closed = hospital.diversions.map(({ department }) => department);
  const isOpen = (department: Department): boolean =>
    Boolean(hospital.departments?.includes(department)) && !closed.includes(department);
  return hospital.diversions.map(({ department, until }): Finding => {
    if (!department) return { problem: reasons.DIVERTING(until), rulesOut: 'CLOSED' };
    const unmet = needs.find((need) => {
      const serving = CARE[need.capability].departments;
      return serving.includes(department) && !serving.some(isOpen);
    });
    return {
      problem: reasons.DEPARTMENT_DIVERTING(
        departmentName(department),
        until,
        unmet && needName(unmet),
      ),
      rulesOut: unmet && unlessAccepted(hospital),
    };
  });
};
