import { createContext, useContext, useEffect } from 'react';
import { ViewerDocument, type ViewerQuery } from '../api/graph.generated.ts';
import { request } from '../api/http.ts';
import { leaveSeat, seat } from '../api/seat.ts';
import { Store } from '../api/store.ts';
import { useRead, type Read } from '../api/use-read.ts';

export type Viewer = ViewerQuery['viewer'];

export const ViewerContext = createContext<Viewer | null>(null);

export function useViewer(): Viewer {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new Error('Nobody is signed in');
  return viewer;
}

const KEY = `viewer ${seat}`;

/** Who is signed in. A crew's device remembers it, so that the form opens without signal. */
export function useViewerRead(): Read<Viewer> {
  const { data, error } = useRead(ViewerDocument, {});
  useEffect(() => {
    if (data?.viewer.role === 'CREW') localStorage.setItem(KEY, JSON.stringify(data.viewer));
  }, [data]);
  return {
    error,
    data:
      data?.viewer ??
      (JSON.parse(localStorage.getItem(KEY) ?? 'null') as Viewer | null) ??
      undefined,
  };
}

export const isCrewSeat = (): boolean => localStorage.getItem(KEY) !== null;

/** A role that keeps something on the device erases it here, or refuses by throwing. */
export const beforeSignOut = new Store(() => Promise.resolve());

export async function signOut(): Promise<void> {
  await beforeSignOut.get()();
  await request('session', { method: 'DELETE' });
  localStorage.removeItem(KEY);
  leaveSeat();
}
