// Calls that leave the hub.
import { isAllowedUrl } from './allow-list.ts';
import { HOUR, SECOND } from './clock.ts';
import type { Text } from './problems.ts';
import type { Services } from './services.ts';

/** Why an attempt failed. Administrators read the text, so it never quotes what a receiver sent. */
export class DeliveryError extends Error {
  constructor(
    readonly text: Text,
    readonly advice: {
      /** Sending the same again cannot succeed. */
      permanent?: boolean;
      /** Milliseconds for which to leave the receiver alone. */
      pause?: number;
    } = {},
  ) {
    super(text.en);
  }
}

// A receiver that hangs would otherwise hold a worker for each of its deliveries in turn.
const PAUSE_AFTER_TIMEOUT = 30 * SECOND;
const LONGEST_PAUSE = 24 * HOUR;
// These judge the request itself. A 401, 403 or 404 is as often an outage or a setting about to be mended.
const PERMANENT = [400, 410, 413, 415, 422];
const REDIRECT = { ja: '（転送には従いません）', en: ', a redirect, which is not followed' };

export function requireAllowed({ settings }: Pick<Services, 'settings'>, url: string): void {
  if (isAllowedUrl(settings.outboundAllowList, url)) return;
  throw new DeliveryError(
    {
      ja: '宛先が運用者の許可リストにありません。',
      en: "The address is not on the operator's allow-list.",
    },
    { permanent: true },
  );
}

/** Bounds one attempt, however many requests it takes, and follows no redirect. */
export function attemptOptions({ settings }: Services): {
  signal: AbortSignal;
  redirect: 'manual';
} {
  return {
    signal: AbortSignal.timeout(settings.outboundTimeoutSeconds * SECOND),
    redirect: 'manual',
  };
}

/** `Retry-After` is seconds or a date. */
function pauseOf(headers: Headers, now: Date): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const pause = /^\d+$/.test(value) ? Number(value) * SECOND : Date.parse(value) - now.getTime();
  return pause > 0 ? Math.min(pause, LONGEST_PAUSE) : undefined;
}

export function refusedWith(
  status: number,
  headers: Headers,
  now: Date,
  detail: Text = { ja: '', en: '' },
): DeliveryError {
  const advice = { permanent: PERMANENT.includes(status), pause: pauseOf(headers, now) };
  const { ja, en } = status >= 300 && status < 400 ? REDIRECT : detail;
  return new DeliveryError(
    {
      ja: `宛先が HTTP ${status} を返しました${ja}。`,
      en: `The receiver answered HTTP ${status}${en}.`,
    },
    advice,
  );
}

/** For what `fetch` throws. */
export function unreachable(error: unknown): DeliveryError {
  const { name, cause } = error as { name?: string; cause?: { code?: string } };
  return name === 'TimeoutError'
    ? new DeliveryError(
        { ja: '宛先から時間内に応答がありません。', en: 'The receiver did not answer in time.' },
        { pause: PAUSE_AFTER_TIMEOUT },
      )
    : new DeliveryError({
        ja: `宛先に接続できません（${cause?.code ?? name}）。`,
        en: `The receiver could not be reached (${cause?.code ?? name}).`,
      });
}

/** A POST that must be answered with success. The caller has checked that the URL is allowed. */
export async function post(
  services: Services,
  url: string,
  request: RequestInit,
): Promise<Response> {
  const response = await fetch(url, {
    ...attemptOptions(services),
    ...request,
    method: 'POST',
  }).catch((error: unknown) => Promise.reject(unreachable(error)));
  if (response.ok) return response;
  await response.body?.cancel();
  throw refusedWith(response.status, response.headers, services.clock.now());
}

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}
