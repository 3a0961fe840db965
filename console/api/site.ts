import { setClock } from './clock.ts';
import { requestJson } from './http.ts';
import { Store } from './store.ts';

interface Site {
  privacyPolicyUrl: string | null;
  demo: boolean;
}

const KEY = 'site';

/** What the hub says of itself to anyone. The last answer is kept, for a start without signal. */
export const site = new Store(JSON.parse(localStorage.getItem(KEY) ?? 'null') as Site | null);

export async function loadSite(): Promise<void> {
  const { now, ...answer } = await requestJson<Site & { now: string }>('site');
  setClock(now);
  localStorage.setItem(KEY, JSON.stringify(answer));
  site.set(answer);
}
