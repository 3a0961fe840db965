// Keeps the crew's page, so that it opens without signal. Only the files of the build are ever
// stored, and no request for anything else is touched.

/** Filled in by the build. The first file is the script that the page names. */
declare const BUILD: { name: string; files: [string, ...string[]] };

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
  /** Not in every browser. */
  addRoutes?(rules: typeof ROUTES): Promise<void>;
}

// The console is checked against a window's types, which a worker's would clash with.
const worker = self as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
};

// A weak signal neither answers nor fails.
const WAIT_FOR_PAGE = 3000;
const PAGE = new URL('./', location.href).href;
const PREFIX = `console ${PAGE} `;
const CACHE = PREFIX + BUILD.name;
const FILES = BUILD.files.map((file) => new URL(file, PAGE).href);

// Chromium hands over to a new worker once the old one is idle, or else after five minutes. Calls
// to the API would keep waking it, so they go round it. The first rule that matches counts.
const ROUTES = [
  { condition: { requestMode: 'navigate' }, source: 'fetch-event' },
  { condition: { urlPattern: 'assets/*' }, source: 'fetch-event' },
  { condition: { urlPattern: '*' }, source: 'network' },
];

async function keepBuild(): Promise<void> {
  const page = await fetch(PAGE, { cache: 'no-cache' });
  // While a hub is being updated its replicas may serve two builds. The browser tries again later.
  if (!(await page.clone().text()).includes(BUILD.files[0])) throw new Error('Another build');
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES);
  await cache.put(PAGE, page);
  await worker.skipWaiting();
}

async function dropOtherBuilds(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await worker.clients.claim();
}

const kept = (url: string): Promise<Response | undefined> =>
  caches.match(url, { cacheName: CACHE, ignoreVary: true });

/** The hub's page if it comes in time, so that a new build is taken up at the next opening. */
async function openPage(request: Request): Promise<Response> {
  const fresh = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, WAIT_FOR_PAGE));
  const answer = await Promise.race([fresh.catch(() => undefined), late]);
  return answer && answer.status < 500 ? answer : ((await kept(PAGE)) ?? fresh);
}

worker.addEventListener('install', (event) =>
  event.waitUntil(Promise.allSettled([event.addRoutes?.(ROUTES)]).then(keepBuild)),
);
worker.addEventListener('activate', (event) => event.waitUntil(dropOtherBuilds()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.mode === 'navigate' && request.url.replace(/[?#].*/, '') === PAGE)
    event.respondWith(openPage(request));
  else if (FILES.includes(request.url))
    event.respondWith(kept(request.url).then((file) => file ?? fetch(request)));
});
