import { useEffect } from 'react';
import { now } from '../../api/clock.ts';
import {
  CrewScenesDocument,
  type CrewDispatchFragment,
  type CrewIncidentFragment,
  type CrewScenesQuery,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { chime } from '../../ui/sound.ts';
import { useArrivals } from '../../ui/use-arrivals.ts';
import { clockTime } from '../../words/time.ts';
import { change } from '../device/storage.ts';
import type { Scene } from './draft.ts';

export type Scenes = CrewScenesQuery | undefined;

export function sceneOf(
  { id, drill, calledAt, openedAt, address, position }: CrewIncidentFragment,
  prefill?: CrewDispatchFragment['prefill'],
): Scene {
  return {
    id,
    drill,
    address,
    label: `${drill ? '【訓練】' : ''}${calledAt ? `${clockTime(calledAt)} 覚知` : `${clockTime(openedAt)} の事案`}`,
    hasPosition: Boolean(position),
    estimatedAge: prefill?.estimatedAge?.toString() ?? null,
    sex: prefill?.sex ?? null,
  };
}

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
export function hasEnded({ id }: Scene, scenes: Scenes): boolean {
  return Boolean(scenes) && !choicesOf(scenes).some(({ scene }) => scene.id === id);
}

/** Follows the crew's incidents on every screen, and keeps its dispatch for the form. */
export function useScenes(): Scenes {
  const { data } = useRead(CrewScenesDocument, {}, { live: ['incident', 'patient'] });
  useEffect(() => {
    if (!data) return;
    const { incident, prefill } = data.currentDispatch ?? {};
    const dispatch = incident && { scene: sceneOf(incident, prefill), at: now().toISOString() };
    void change((held) => ({ ...held, dispatch }));
  }, [data]);
  const dispatched = data && (data.currentDispatch ? [data.currentDispatch.incident] : []);
  useArrivals(dispatched, () => chime('news'));
  return data;
}
