// How the draft of a registration changes, and how it enters the outbox.
import type { PatientRegisterInput } from '../../api/graph.generated.ts';
import { atScene, following, timesOf, type Draft } from '../form/draft.ts';
import { offering, type Scene } from '../form/scene.ts';
import { shotEntries, type Entry } from './entries.ts';
import { heldPatients, queued, type Holdings, type Step } from './holdings.ts';

/** Moves a draft to the outbox in one step, so that it is never in both places or in neither. */
export const submitted =
  (draft: Draft, input: PatientRegisterInput, at: string): Step =>
  (holdings) => {
    const { key, shots } = draft;
    const times = timesOf(draft);
    const rest = { ...holdings, draft: holdings.draft?.key === key ? undefined : holdings.draft };
    // Whoever is registered there next may not be the one whom the caller described.
    const taken = (scene: Scene): Scene => ({ ...offering(scene), hasPatient: true });
    if (rest.dispatch && rest.dispatch.scene.id === draft.scene?.id)
      rest.dispatch = { ...rest.dispatch, scene: taken(rest.dispatch.scene) };
    if (rest.draft?.scene && rest.draft.scene.id === draft.scene?.id)
      rest.draft = atScene(rest.draft, taken(rest.draft.scene));
    if (holdings.sent.some((each) => each.key === key)) return rest;
    const own = { at, patient: key };
    const entries: Entry[] = [
      { ...own, key, kind: 'registration', draft: { ...draft, times: {}, shots: [] }, input },
    ];
    if (Object.values(times).some(Boolean)) {
      const write = { mutation: 'patientTimesRecord', input: times, label: '時刻' } as const;
      entries.push({ ...own, key: `${key}-times`, kind: 'write', ...write });
    }
    return queued(...entries, ...shotEntries(shots, key, at))(rest);
  };

/** The dispatch, with the 現着 of a patient there of whom the hub may not know yet. */
export function dispatchOf(holdings: Holdings): Scene | undefined {
  const scene = holdings.dispatch?.scene;
  const earlier = heldPatients(holdings).find(
    (each) => each.scene?.id === scene?.id && each.cancelReason !== 'REGISTERED_IN_ERROR',
  );
  if (!scene || !earlier) return scene;
  const arrivedAt = earlier.timeline.sceneArrivedAt ?? scene.arrivedAt;
  return { ...offering(scene), arrivedAt, hasPatient: true };
}

/**
 * Edits the draft, or begins it from `blank`. A photo that was still being prepared when its draft
 * was sent follows that patient and begins no other's. Nobody has reviewed it, so it goes as a document.
 */
export const edited =
  (blank: Draft, step: (draft: Draft) => Draft): Step =>
  (holdings) => {
    const { key, touchedAt } = blank;
    const { draft = blank, outbox, sent } = holdings;
    if ([...outbox, ...sent].some((each) => each.key === key)) {
      const late = step(blank).shots.map((shot) => ({ ...shot, isDocument: true }));
      return queued(...shotEntries(late, key, touchedAt))(holdings);
    }
    const current = following(draft, dispatchOf(holdings), new Date(touchedAt));
    return { ...holdings, draft: { ...step(current), touchedAt } };
  };
