import type { Source } from './parts.ts';
import { seat } from './seat.ts';
import { Store } from './store.ts';

/** Why something could not be done, in words for the user. */
export interface Problem {
  code: string;
  message: string;
  field?: readonly string[] | null;
}

export class HubError extends Error implements Problem {
  readonly code: string;
  readonly field: Problem['field'];

  /**
   * `mayPass`: the hub did not say no, so the same request may succeed later.
   * `silent`: what did not answer.
   */
  constructor(
    { code, message, field }: Problem,
    readonly mayPass = false,
    readonly silent: readonly Source[] = mayPass ? ['hub'] : [],
  ) {
    super(message);
    this.code = code;
    this.field = field;
  }
}

export const unreachable = (): HubError =>
  new HubError(
    {
      code: 'UNREACHABLE',
      message: '通信できません。電波や回線を確かめて、もう一度お試しください。',
    },
    true,
  );

export function problemOf(error: unknown): HubError {
  if (error instanceof HubError) return error;
  reportError(error);
  const message = '画面で問題が起きました。再読み込みしてください。';
  return new HubError({ code: 'CONSOLE_ERROR', message });
}

/** Set once the hub has refused this tab's session. */
export const sessionEnded = new Store(false);

/** Reaches the hub as this tab's session. Paths are relative, in case a proxy adds its own. */
export async function reach(path: RequestInfo | URL, options: RequestInit = {}): Promise<Response> {
  const headers = new Headers(options.headers);
  headers.set('accept-language', 'ja');
  if (seat) headers.set('x-kyukyu-seat', seat);
  const response = await fetch(path, { ...options, headers }).catch(() =>
    Promise.reject(unreachable()),
  );
  if (response.status === 401 && seat) sessionEnded.set(true);
  return response;
}

export const mayPass = (status: number): boolean =>
  status >= 500 || [401, 408, 429].includes(status);

/** A route outside the graph. Throws a `HubError` unless it answers well. */
export async function request(path: string, options?: RequestInit): Promise<Response> {
  const response = await reach(path, options);
  if (response.ok) return response;
  const problem = (await response.json().catch(() => null)) as Problem | null;
  throw problem?.code ? new HubError(problem, mayPass(response.status)) : unreachable();
}

export async function requestJson<Answer>(path: string, options?: RequestInit): Promise<Answer> {
  const response = await request(path, options);
  return response.json().catch(() => Promise.reject(unreachable())) as Promise<Answer>;
}

export function post<Answer>(path: string, body: object = {}): Promise<Answer> {
  const headers = { 'content-type': 'application/json' };
  return requestJson(path, { method: 'POST', headers, body: JSON.stringify(body) });
}

/** An address for a link or an image, which cannot carry a header. */
export function linkTo(path: string): string {
  return `${path}${path.includes('?') ? '&' : '?'}seat=${seat}`;
}

/** Saves what a route answers, under the name that it gives. */
export async function download(path: string): Promise<void> {
  const response = await request(path);
  const disposition = response.headers.get('content-disposition') ?? '';
  const [, name = ''] =
    /filename\*=UTF-8''([^;]+)/i.exec(disposition) ?? /filename="([^"]+)"/.exec(disposition) ?? [];
  const file = await response.blob().catch(() => Promise.reject(unreachable()));
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = decodeURIComponent(name);
  link.click();
  URL.revokeObjectURL(link.href);
}
