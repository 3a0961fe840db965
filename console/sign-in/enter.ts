import { post, request, sessionEnded } from '../api/http.ts';
import { seat, takeSeat } from '../api/seat.ts';
import { refreshReads } from '../api/use-read.ts';

const RETURN_KEY = 'after-sign-in';

const currentScreen = (): string | undefined => {
  const path = location.hash.slice(1) || '/';
  return path.startsWith('/sign-in') ? undefined : path;
};

/** Before leaving for a provider or another sign-in page, notes the screen to come back to. */
export function rememberScreen(): void {
  const screen = currentScreen();
  if (screen) sessionStorage.setItem(RETURN_KEY, screen);
}

/** Posts a proof to one of the hub's entrances, and goes on with the session that it opens. */
export async function enter(entrance: string, proof: object): Promise<void> {
  const opened = await post<{ seat: string }>(entrance, proof);
  const screen = currentScreen();
  const remembered = sessionStorage.getItem(RETURN_KEY) ?? '/';
  sessionStorage.removeItem(RETURN_KEY);
  // Whoever takes over a screen ends its last user's session, which nobody could sign out afterwards.
  if (seat && screen && opened.seat !== seat)
    await request('session', { method: 'DELETE' }).catch(() => undefined);
  if (opened.seat !== seat || !screen) return takeSeat(opened.seat, screen ?? remembered);
  // The same user goes on without a reload, which would silence the page until its next touch.
  sessionEnded.set(false);
  await refreshReads();
}
