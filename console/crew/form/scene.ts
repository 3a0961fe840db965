import type { CrewDispatchFragment, CrewIncidentFragment, Sex } from '../../api/graph.generated.ts';
import { SEXES } from '../../words/patient.ts';
import { clockTime } from '../../words/time.ts';

export interface Described {
  estimatedAge: string | null;
  sex: Sex | null;
}

/** The incident that a registration joins. The form starts from its address, age and sex. */
export interface Scene extends Described {
  id: string;
  label: string;
  drill: boolean;
  hasPosition: boolean;
  address: string | null;
  calledAt?: string | null;
  /** The caller's words where they may be of somebody else: offered, and never filled in. */
  offered?: Described;
  /** The 現着 of the crew's earlier patient there. */
  arrivedAt?: string | null;
  /** The crew has a patient there, so the hub takes another even after the incident has closed. */
  hasPatient?: boolean;
}

/** The caller described one person, who is certain only with one crew and no patient yet. */
export function sceneOf(
  incident: CrewIncidentFragment,
  prefill?: CrewDispatchFragment['prefill'],
): Scene {
  const { id, drill, calledAt, openedAt, position, patientAge, patientSex, crews } = incident;
  const patients = incident.patients.nodes.filter(
    ({ cancelReason }) => cancelReason !== 'REGISTERED_IN_ERROR',
  );
  const scene = {
    id,
    drill,
    calledAt,
    label: `${drill ? '【訓練】' : ''}${calledAt ? `${clockTime(calledAt)} 覚知` : `${clockTime(openedAt)} の事案`}`,
    address: incident.address ?? patients.find(({ address }) => address)?.address ?? null,
    hasPosition: Boolean(position),
    estimatedAge: patientAge?.toString() ?? null,
    sex: patientSex,
    arrivedAt: patients.map(({ timeline }) => timeline.sceneArrivedAt).findLast(Boolean),
    hasPatient: patients.length > 0,
  };
  const isCertain = crews?.length === 1 && (prefill?.estimatedAge ?? prefill?.sex) != null;
  return isCertain ? scene : offering(scene);
}

export const isDescribed = ({ estimatedAge, sex }: Described): boolean =>
  Boolean(estimatedAge ?? sex);

export const describedWords = ({ estimatedAge, sex }: Described): string =>
  [estimatedAge && `${estimatedAge}歳`, sex && SEXES[sex]].filter(Boolean).join(' ');

/** The scene for somebody who may not be the one whom the caller described. */
export function offering(scene: Scene): Scene {
  const { estimatedAge, sex } = scene;
  if (!isDescribed(scene)) return scene;
  return { ...scene, estimatedAge: null, sex: null, offered: { estimatedAge, sex } };
}
