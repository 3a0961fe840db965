// A patient as the crew's screen shows them, and what the phone keeps of that.
import type { CrewPatientFragment } from '../../api/graph.generated.ts';
import type { Place } from '../device/entries.ts';
import type { Details } from '../form/details.ts';
import { sceneOf, type Scene } from '../form/scene.ts';

/** `number` is empty until the hub has given one. */
export type PatientView = CrewPatientFragment & { scene?: Scene };
export type Call = PatientView['enquiries'][number];

export const nulls = <Name extends string>(...names: Name[]): Record<Name, null> =>
  Object.fromEntries(names.map((name) => [name, null])) as Record<Name, null>;

/** All that can name somebody or is of no use without signal, and so is not kept on the phone. */
const NOT_KEPT = {
  ...nulls('identity', 'complaint', 'circumstances', 'medicalHistory', 'medication', 'allergies'),
  ...nulls('familyDoctor', 'familyHospital', 'dailyLiving', 'residence', 'companion'),
  ...nulls('address', 'position', 'municipality', 'crew', 'fireDepartment', 'vehicle'),
  ...nulls('incident', 'answers'),
  attachments: [],
};
export const UNPLACED = nulls('destination', 'unlistedDestination', 'cancelReason');

export function blankPatient(id: string, number: string, registeredAt: string): PatientView {
  return {
    ...NOT_KEPT,
    ...UNPLACED,
    ...nulls('closedAt', 'age', 'sex', 'triage', 'severity', 'areas', 'askedHospitals'),
    id,
    number,
    registeredAt,
    status: 'COORDINATING',
    drill: false,
    ageIsEstimated: false,
    cardiacArrest: false,
    needs: [],
    enquiries: [],
    vitals: [],
    timeline: {
      ...nulls('calledAt', 'sceneArrivedAt', 'contactedAt', 'destinationDecidedAt'),
      ...nulls('departedAt', 'arrivedAt', 'handedOverAt'),
    },
  };
}

export const viewOf = (patient: CrewPatientFragment): PatientView => ({
  ...patient,
  scene: patient.incident ? sceneOf(patient.incident) : undefined,
});

/** What the phone keeps of a patient whom the hub has: enough to finish the case without signal. */
export function outlineOf({ scene, ...patient }: PatientView): PatientView {
  const bare = { address: null, estimatedAge: null, sex: null, offered: undefined };
  return { ...patient, ...NOT_KEPT, scene: scene && { ...scene, ...bare } };
}

/** A view that has gone stale, with the course of the case as its newer outline has it. */
export function refreshedBy(view: PatientView, outline: PatientView): PatientView {
  const kept = Object.entries(outline).filter(([name]) => !(name in NOT_KEPT) && name !== 'scene');
  return { ...view, ...Object.fromEntries(kept) };
}

export function detailsOf(patient: PatientView): Details {
  const { identity, age, ageIsEstimated, areas, askedHospitals } = patient;
  return {
    ...patient,
    name: identity?.name,
    nameKana: identity?.nameKana,
    birth: identity?.birthDate?.replaceAll('-', ''),
    estimatedAge: ageIsEstimated ? age?.toString() : null,
    areas: areas ?? [],
    askedHospitals: askedHospitals ?? [],
  };
}

export const placeOfCall = ({ hospital, unlistedHospital }: Call): Place =>
  hospital ?? { name: unlistedHospital ?? '' };

export const destinationName = (patient: {
  destination: { name: string } | null;
  unlistedDestination: string | null;
}): string | null => patient.destination?.name ?? patient.unlistedDestination;
