import { useEffect } from 'react';
import { now } from '../../api/clock.ts';
import {
  CrewScenesDocument,
  type CrewIncidentFragment,
  type CrewScenesQuery,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { chime } from '../../ui/sound.ts';
import { useArrivals } from '../../ui/use-arrivals.ts';
import type { Step } from '../device/holdings.ts';
import { change } from '../device/storage.ts';
import { atScene, isPersonal, type Draft } from './draft.ts';
import { sceneOf, type Scene } from './scene.ts';

export type Scenes = CrewScenesQuery | undefined;

/** The incidents that a registration can join, the dispatch first. */
export function choicesOf(scenes: Scenes): { incident: CrewIncidentFragment; scene: Scene }[] {
  const dispatches = [scenes?.currentDispatch, scenes?.drill].filter((each) => !!each);
  const others = (scenes?.incidents.nodes ?? []).filter(
    ({ id }) => !dispatches.some(({ incident }) => incident.id === id),
  );
  return [
    ...dispatches.map(({ incident, prefill }) => ({ incident, scene: sceneOf(incident, prefill) })),
    ...others.map((incident) => ({ incident, scene: sceneOf(incident) })),
  ];
}

/** False while the incidents are not known, as without signal. */
export function hasEnded({ id, hasPatient }: Scene, scenes: Scenes): boolean {
  return Boolean(scenes) && !hasPatient && !choicesOf(scenes).some(({ scene }) => scene.id === id);
}

/** Joins another incident. The times that were tapped at one that has ended do not go to the next call. */
export function rejoined(draft: Draft, scene: Scene | null, scenes: Scenes): Draft {
  const isNextCall = scene && draft.scene && hasEnded(draft.scene, scenes);
  return atScene(isNextCall ? { ...draft, times: {} } : draft, scene);
}

/** Keeps the dispatch for the form. A draft with only times in it ends with its incident. */
const heard =
  (scenes: CrewScenesQuery, at: string): Step =>
  (held) => {
    const { incident, prefill } = scenes.currentDispatch ?? {};
    const since = (held.dispatch?.scene.id === incident?.id && held.dispatch?.since) || at;
    const { draft } = held;
    const isOver = draft?.scene && hasEnded(draft.scene, scenes) && !isPersonal(draft);
    return {
      ...held,
      dispatch: incident && { scene: sceneOf(incident, prefill), at, since },
      draft: isOver ? undefined : draft,
    };
  };

/** Follows the crew's incidents on every screen. */
export function useScenes(): Scenes {
  const { data } = useRead(CrewScenesDocument, {}, { live: ['incident', 'patient'] });
  useEffect(() => {
    if (data) void change(heard(data, now().toISOString()));
  }, [data]);
  const dispatched = data && (data.currentDispatch ? [data.currentDispatch.incident] : []);
  useArrivals(dispatched, () => chime('news'));
  return data;
}
