import { now } from '../api/clock.ts';
import { post } from '../api/http.ts';
import { HOUR, SECOND } from '../words/durations.ts';

// On a weak signal the form matters more than knowing that the session still holds.
const WAIT_FOR_HUB = 3 * SECOND;
// A session that a scan reuses must not end with the patient still aboard.
const RENEW_WITHIN = 6 * HOUR;

/** Enough to know a code again, and far too short to give its secret back (FNV-1a). */
function keyOf(code: string): string {
  let hash = 0x811c9dc5;
  for (const letter of code) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return `qr ${hash >>> 0}`;
}

async function isEnding(seat: string): Promise<boolean> {
  const response = await fetch('graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-kyukyu-seat': seat },
    body: JSON.stringify({ query: '{ viewer { sessionExpiresAt } }' }),
    signal: AbortSignal.timeout(WAIT_FOR_HUB),
  }).catch(() => undefined);
  if (!response?.ok) return response?.status === 401;
  const answer = (await response.json().catch(() => ({}))) as {
    data?: { viewer: { sessionExpiresAt: string } };
  };
  return Date.parse(answer.data?.viewer.sessionExpiresAt ?? '') - +now() < RENEW_WITHIN;
}

/**
 * The seat that a QR code opens. A phone keeps the one that it has for the code, because only the
 * device that registered a patient still sees them once they are closed.
 */
export async function seatFor(code: string): Promise<string> {
  const known = localStorage.getItem(keyOf(code));
  if (known && !(await isEnding(known))) return known;
  const { seat } = await post<{ seat: string }>('session/qr-code', { code });
  localStorage.setItem(keyOf(code), seat);
  return seat;
}
