import type { PatientRegisterInput, PositionInput, Sex } from '../../api/graph.generated.ts';
import type { Problem } from '../../api/http.ts';
import { readVitals, type VitalsEntry } from '../../vitals/entry.ts';
import { MINUTE } from '../../words/durations.ts';
import type { Moments } from '../patient/moments.ts';
import { readDetails, type Area, type Details } from './details.ts';

/** A photo or a clip on this device. Its key names its file, and makes its upload happen once. */
export interface Shot {
  key: string;
  isClip: boolean;
  isDocument: boolean;
}

/** The incident that a registration joins, with what it starts from. */
export interface Scene {
  id: string;
  label: string;
  drill: boolean;
  hasPosition: boolean;
  address: string | null;
  estimatedAge: string | null;
  sex: Sex | null;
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

/** Joins an incident. What the former one filled in goes with it, and what was typed stays. */
export function atScene(draft: Draft, scene: Scene | null): Draft {
  const { details, scene: former } = draft;
  const filled = (['address', 'estimatedAge', 'sex'] as const).map((name) => {
    const isTyped = details[name] && details[name] !== former?.[name];
    return [name, isTyped ? details[name] : scene?.[name]] as const;
  });
  return { ...draft, scene, details: { ...details, ...Object.fromEntries(filled) } };
}

const LEFT_OVER_AFTER = 30 * MINUTE;

/** Untouched for so long that it may be of an earlier patient. */
export const isLeftOver = ({ touchedAt }: Draft, now: Date): boolean =>
  +now - Date.parse(touchedAt) > LEFT_OVER_AFTER;

/** A draft that is left over joins no dispatch by itself. */
export function following(draft: Draft, dispatch: Scene | undefined, now: Date): Draft {
  if (draft.scene !== undefined) return draft;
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
