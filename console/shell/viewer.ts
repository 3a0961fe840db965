import { createContext, useContext } from 'react';
import { ViewerDocument, type ViewerQuery } from '../api/graph.generated.ts';
import { ask, type Answer } from '../api/graph.ts';
import { request } from '../api/http.ts';
import { leaveSeat, seat } from '../api/seat.ts';
import { Store } from '../api/store.ts';
import { useLoad, type Read } from '../api/use-read.ts';
import { noteSignOut } from '../sign-in/oidc/signed-out.ts';
import { eraseKept } from '../ui/kept.ts';

export type Viewer = ViewerQuery['viewer'];

export const ViewerContext = createContext<Viewer | null>(null);

export function useViewer(): Viewer {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new Error('Nobody is signed in');
  return viewer;
}

const KEY = `viewer ${seat}`;

const remembered = (): Viewer | undefined =>
  (JSON.parse(localStorage.getItem(KEY) ?? 'null') as Viewer | null) ?? undefined;

async function loadViewer(): Promise<Answer<Viewer>> {
  const { data, error } = await ask(ViewerDocument, {});
  const isCrew = data.viewer.role === 'CREW';
  // With one subgraph down a hospital's user has no hospital, and must keep the one last read.
  if (error?.mayPass && (!isCrew || remembered())) throw error;
  if (isCrew) localStorage.setItem(KEY, JSON.stringify(data.viewer));
  return { data: data.viewer, error };
}

/** Who is signed in. A crew's device remembers it, so that the form opens without signal. */
export function useViewerRead(): Read<Viewer> {
  const { data, error } = useLoad(KEY, loadViewer);
  return { data: data ?? remembered(), error };
}

export const isCrewSeat = (): boolean => localStorage.getItem(KEY) !== null;

/** A role that keeps something on the device erases it here, or refuses by throwing. */
export const beforeSignOut = new Store(() => Promise.resolve());

export async function signOut(): Promise<void> {
  await beforeSignOut.get()();
  eraseKept();
  await request('session', { method: 'DELETE' });
  localStorage.removeItem(KEY);
  noteSignOut();
  leaveSeat();
}
