import type { PatientRegisterInput, PositionInput } from '../../api/graph.generated.ts';
import type { Problem } from '../../api/http.ts';
import { faultsIn, readVitals, type VitalsEntry } from '../../vitals/entry.ts';
import { MINUTE } from '../../words/durations.ts';
import type { Moments } from '../patient/moments.ts';
import { readDetails, type Area, type Details } from './details.ts';
import { isDescribed, type Scene } from './scene.ts';

/** A photo or a clip on this device. Its key names its file, and makes its upload happen once. */
export interface Shot {
  key: string;
  isClip: boolean;
  isDocument: boolean;
}

export interface Draft {
  /** Its idempotency key: however often and from wherever it is sent, it makes one patient. */
  key: string;
  touchedAt: string;
  /** Null for an incident of its own. Until it is chosen, the draft follows the crew's dispatch. */
  scene?: Scene | null;
  details: Details;
  vitals: VitalsEntry;
  measuredAt?: string;
  times: Moments;
  shots: Shot[];
}

export type EditDraft = (step: (draft: Draft) => Draft) => void;

export function blankDraft(key: string, touchedAt: string, areas: Area[]): Draft {
  return { key, touchedAt, details: { areas }, vitals: {}, times: {}, shots: [] };
}

const FROM_SCENE = ['address', 'estimatedAge', 'sex'] as const;

/**
 * Joins an incident. What the former one filled in goes with it, and what was typed stays.
 * A time that was tapped before this incident's call belongs to another.
 */
export function atScene(draft: Draft, scene: Scene | null): Draft {
  const { details, scene: former } = draft;
  const filled = FROM_SCENE.map((name) => {
    const isTyped = details[name] && details[name] !== former?.[name];
    return [name, isTyped ? details[name] : scene?.[name]] as const;
  });
  const call = Date.parse(scene?.calledAt ?? '');
  const times = Object.entries(draft.times).filter(
    ([, time]) => scene?.id === former?.id || !(Date.parse(time ?? '') < call),
  );
  return {
    ...draft,
    scene,
    details: { ...details, ...Object.fromEntries(filled) },
    times: Object.fromEntries(times),
  };
}

/** Whether it says anything about a person, beyond its times and what its incident filled in. */
export function isPersonal({ scene, details, vitals, shots }: Draft): boolean {
  const { areas, ...entered } = details;
  const typed = Object.entries(entered).filter(
    ([name, value]) => !FROM_SCENE.some((each) => each === name && scene?.[each] === value),
  );
  return [...typed.map(([, value]) => value), ...Object.values(vitals), ...shots]
    .flat()
    .some(Boolean);
}

/** A later patient of an incident has the 現着 of the first. */
export const timesOf = ({ scene, times }: Draft): Moments => ({
  ...(scene?.arrivedAt && { sceneArrivedAt: scene.arrivedAt }),
  ...times,
});

const LEFT_OVER_AFTER = 30 * MINUTE;

/** Untouched for so long that it may be of an earlier patient. */
export const isLeftOver = ({ touchedAt }: Draft, now: Date): boolean =>
  +now - Date.parse(touchedAt) > LEFT_OVER_AFTER;

/** A draft that is left over joins no dispatch by itself. */
export function following(draft: Draft, dispatch: Scene | undefined, now: Date): Draft {
  const { scene } = draft;
  // A second crew has been sent, so the caller's age and sex are no longer certain.
  if (scene && scene.id === dispatch?.id && isDescribed(scene) && !isDescribed(dispatch))
    return atScene(draft, dispatch);
  if (scene !== undefined) return draft;
  if (isLeftOver(draft, now)) return { ...draft, scene: null };
  return dispatch ? atScene(draft, dispatch) : draft;
}

/** `fix` is where the phone is. A dispatch knows the scene better than a phone that is on its way. */
export function readDraft(
  { scene, details, vitals: entry, measuredAt }: Draft,
  today: string,
  fix: PositionInput | null = null,
): { input: PatientRegisterInput; age: number | null; problems: Problem[] } {
  const { input, age, problems } = readDetails(details, today);
  const { vitals, problems: more } = readVitals(entry);
  const isNamed = Object.values(input.identity ?? {}).some(Boolean);
  return {
    input: {
      ...input,
      incidentId: scene?.id,
      identity: isNamed ? input.identity : undefined,
      position: input.position ?? (scene?.hasPosition ? null : fix),
      vitals: vitals && { ...vitals, measuredAt },
    },
    age,
    problems: [...problems, ...more],
  };
}

/** What was begun and cannot be sent as it stands, such as half a birth date. */
export function unfinishedIn(
  draft: Draft,
  today: string,
): { names: string[]; changes?: Partial<Details>; vitals?: VitalsEntry } {
  const faulty = readDraft(draft, today).problems.map(({ field }) => field?.at(-1));
  const { birth, era, estimatedAge } = draft.details;
  const changes = {
    ...(faulty.includes('birthDate') && { birth, era }),
    ...(faulty.includes('estimatedAge') && { estimatedAge }),
  };
  const { names, rest } = faultsIn(draft.vitals);
  return {
    names: [
      ...('birth' in changes ? ['生年月日'] : []),
      ...('estimatedAge' in changes ? ['推定年齢'] : []),
      ...names,
    ],
    changes: Object.keys(changes).length > 0 ? changes : undefined,
    vitals: names.length > 0 ? rest : undefined,
  };
}
