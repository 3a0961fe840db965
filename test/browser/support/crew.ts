import sharp from 'sharp';
import { MINUTE } from '../../../platform/clock.ts';
import { until } from '../../support/until.ts';
import { button, dialog, link, PHONE } from './browser.ts';

export const SCENE = { latitude: 34.71, longitude: 137.73 };

const CREW_PHONE = {
  ...PHONE,
  geolocation: { ...SCENE, accuracy: 12 },
  permissions: ['geolocation'],
};

/** A region with three invented hospitals, the nearest first. */
export async function town(hub) {
  const region = await hub.region({ hospitals: 0 });
  await hub.admin.mutate('medicalAreaUpdate', { code: region.area, name: '架空西部' });
  await hub.admin.mutate('crewUpdate', { crewId: region.crew.id, name: '架空中央救急隊' });
  const names = ['架空市民病院', '社会福祉法人架空会 総合医療センター東病院', '架空記念病院'];
  for (const [place, name] of names.entries()) {
    const position = { ...SCENE, latitude: SCENE.latitude + 0.02 * (place + 1) };
    const details = {
      name,
      position,
      phone: `053-000-000${place}`,
      address: `架空市本町${place + 1}-1`,
    };
    region.hospitals.push(await hub.hospital(region.area, details));
  }
  return region;
}

export async function largePhoto() {
  const create = { width: 3000, height: 2000, channels: 3, background: '#c9a27e' };
  const buffer = await sharp({ create }).jpeg().toBuffer();
  return { name: 'photo.jpg', mimeType: 'image/jpeg', buffer };
}

/** All that the crew's device has stored, and how many files. */
export function storedOn(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const all = async (name, store) =>
      done((await done(indexedDB.open(name))).transaction(store).objectStore(store).getAll());
    const text = JSON.stringify([
      await all('crew-holdings', 'crews'),
      localStorage,
      sessionStorage,
    ]);
    return { text, files: (await all('crew-files', 'files')).length };
  });
}

export function cachedOn(page) {
  return page.evaluate(async () => {
    const names = await caches.keys();
    const requests = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
    return { names, paths: requests.flat().map(({ url }) => new URL(url).pathname) };
  });
}

export const field = (within, name) => within.getByRole('textbox', { name });
export const choose = (within, name) => within.getByRole('radio', { name, exact: true }).check();
export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const keptForOffline = (page) =>
  until(() => page.evaluate('!!navigator.serviceWorker.controller'));

/** Gives the means to open a crew's QR code over this line, on a new phone unless one is given. */
export function scanner(browser, line) {
  return async function scan({ qrSecret }, phone?) {
    const page = phone ?? (await browser.device(CREW_PHONE));
    await page.goto('about:blank');
    await page.goto(`${line.url}/#qr=${qrSecret}`);
    await button(page, '確認へ進む').waitFor();
    return page;
  };
}

export async function patientsOf({ dispatcher }, selection = '') {
  return (await dispatcher.query(`{ patients { nodes { id number ${selection} } } }`)).patients
    .nodes;
}

export async function register(page) {
  await button(page, '確認へ進む').click();
  await button(page, '登録する').click();
}

export function dispatch(hub, { dispatcher, crew }, more = {}) {
  const input = {
    number: `R9-${crew.id.slice(0, 6)}`,
    calledAt: hub.at(-8 * MINUTE),
    crewIds: [crew.id],
    address: '架空市一町1-2',
    ...more,
  };
  return dispatcher.mutate('incidentDispatch', input, 'incident { id }');
}

export const candidate = (page, { name }) =>
  region(page, '搬送先の候補').getByRole('listitem').filter({ hasText: name });
export const unfold = (page, title) => page.locator('summary', { hasText: title }).click();
export const allSent = (page) =>
  until(async () => (await storedOn(page)).text.includes('"outbox":[]'));

/** Taps a hospital's call button, and gives the number. The machine has no telephone to hand it to. */
export async function dial(within) {
  const call = link(within, '電話');
  await call.evaluate((anchor) =>
    anchor.addEventListener('click', (event) => event.preventDefault()),
  );
  await call.click();
  return call.getAttribute('href');
}

export async function addPulse(page, pulse) {
  await button(page, 'バイタルを追加').click();
  await field(dialog(page), '脈拍').fill(pulse);
  await button(page, '記録する').click();
}

/** Reloads once the phone has stored this. */
export async function reloadWith(page, text) {
  await until(async () => (await storedOn(page)).text.includes(text));
  await page.reload();
}

/** Replaces what the phone has stored for a crew, from a page that is not the console. */
export async function storeOn(page, url, crew, holdings, files = {}) {
  await page.goto(`${url}/site`);
  await page.evaluate(
    async ([id, value, bytes]) => {
      const done = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const put = async (name, store, key, item) => {
        const database = await done(indexedDB.open(name));
        const transaction = database.transaction(store, 'readwrite');
        transaction.objectStore(store).put(item, key);
        await new Promise((resolve) => (transaction.oncomplete = resolve));
      };
      await put('crew-holdings', 'crews', id, value);
      for (const [key, content] of Object.entries(bytes)) {
        const blob = new Blob([new Uint8Array(content)], { type: 'image/jpeg' });
        await put('crew-files', 'files', key, { blob, at: Date.now() });
      }
    },
    [crew.id, holdings, files],
  );
}
