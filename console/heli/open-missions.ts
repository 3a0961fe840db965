import { useEffect, useRef, useState } from 'react';
import { HeliOpenMissionsDocument, type HeliOpenMissionsQuery } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import type { Read } from '../api/use-read.ts';
import { chime, soundReady } from '../ui/sound.ts';
import { useArrivals } from '../ui/use-arrivals.ts';
import { useRinging } from '../ui/use-ringing.ts';
import { SECOND } from '../words/durations.ts';

export type OpenMission = HeliOpenMissionsQuery['missions']['nodes'][number];

const RING_EVERY = 5 * SECOND;

export const isRequest = ({ status }: OpenMission): boolean => status === 'REQUESTED';

function useOpen(drill: boolean): Read<OpenMission[]> {
  return usePages(HeliOpenMissionsDocument, { drill }, ({ missions }) => missions, {
    live: ['heli', 'patient'],
    all: true,
  });
}

/** Oldest first, so that a new one moves no other; drills last. */
export function useOpenMissions(): Read<OpenMission[]> {
  const [real, drills] = [useOpen(false), useOpen(true)];
  const data = real.data && [...real.data.toReversed(), ...(drills.data?.toReversed() ?? [])];
  return { data, error: real.error ?? drills.error };
}

/** A request rings until somebody touches the screen or it is answered. Other news chimes once. */
export function useAlerts(missions: readonly OpenMission[] | undefined): void {
  const [unheard, setUnheard] = useState<readonly string[]>([]);
  // Those that were waiting when the page opened are news too.
  const requests = missions?.filter(isRequest) ?? [];
  useArrivals(requests, (arrived) => {
    setUnheard([...unheard, ...arrived.map(({ id }) => id)]);
  });
  const ringing = requests.map(({ id }) => id).filter((id) => unheard.includes(id));
  const sounded = useRef<readonly string[]>([]);
  useRinging(ringing.join(), RING_EVERY, () => {
    chime('urgent');
    if (soundReady.get()) sounded.current = ringing;
  });
  useEffect(() => {
    const touched = new AbortController();
    // A touch, such as the one that lets the page sound, must not silence what has not sounded yet.
    const hear = (): void => {
      const heard = sounded.current;
      sounded.current = [];
      if (heard.length > 0) setUnheard((ids) => ids.filter((id) => !heard.includes(id)));
    };
    for (const gesture of ['pointerdown', 'keydown'])
      addEventListener(gesture, hear, { signal: touched.signal });
    return () => touched.abort();
  }, []);

  const states = missions
    ?.filter(
      (each) => !isRequest(each) || each.steps.at(-1)?.step !== 'REQUEST' || each.incidentClosedAt,
    )
    .map(({ id, steps, patients, incidentClosedAt, patientChoiceDue }) => ({
      id: [
        id,
        steps.length,
        patients?.map(({ status }) => status),
        incidentClosedAt,
        patientChoiceDue,
      ].join(),
    }));
  useArrivals(states, () => chime('news'));
}
