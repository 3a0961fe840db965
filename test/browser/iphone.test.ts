import { useHub } from '../support/hub.ts';
import { until } from '../support/until.ts';
import { button, dialog, PHONE, sees, useBrowser } from './support/browser.ts';

const hub = useHub();
const browser = useBrowser(hub);

test('a wake lock that is refused or released is asked for at the next touch, and silent mode is overruled', async () => {
  const { hospital } = await hub.region();
  const page = await browser.open(hospital, '/', PHONE);
  // As Safari behaves.
  await page.addInitScript(`
    navigator.audioSession = { type: 'auto' };
    window.locks = [];
    window.refusals = 0;
    navigator.wakeLock.request = async () => {
      if (window.event?.type !== 'pointerup') throw (refusals++, new DOMException('', 'NotAllowedError'));
      const lock = { released: false, release: async () => void (lock.released = true) };
      locks.push(lock);
      return lock;
    };`);
  await page.reload();
  const held = () => page.evaluate('locks.map(({ released }) => !released)');
  const touch = () => page.getByRole('searchbox').tap();
  await until(() => page.evaluate('refusals > 0'));
  await touch();
  await touch();
  expect(await held()).toEqual([true]);
  await page.evaluate('locks[0].release()');
  await touch();
  expect(await held()).toEqual([false, true]);
  expect(await page.evaluate('navigator.audioSession.type')).toBe('playback');
});

test('a toast is seen over a dialog, and outlasts it', async () => {
  const { crew, hospital } = await hub.region();
  const patient = await crew.register();
  const page = await browser.open(hospital, `/patients/${patient.id}`, PHONE);
  await page.route('**/graphql', (route) =>
    route.request().postData().includes('acceptanceAnswer') ? route.abort() : route.fallback(),
  );
  await button(page, '受入可').tap();
  await sees(page, '通信できません');
  const toast = page.getByRole('alert').filter({ hasText: '通信できません' });
  const place = await toast.boundingBox();
  expect(place.y + place.height).toBeLessThan(PHONE.viewport.height);
  await button(page, '設定').tap();
  await sees(dialog(page), '通信できません');
  expect(await toast.boundingBox()).toEqual(place);
  await button(page, '閉じる').tap();
  await dialog(page).waitFor({ state: 'detached' });
  expect(await toast.isVisible()).toBe(true);
});

test('the Escape that cancels a conversion leaves a dialog open', async () => {
  const { hospital } = await hub.region();
  const page = await browser.open(hospital, '/', PHONE);
  await button(page, '受入を停止').tap();
  await dialog(page).getByLabel('ひとこと').focus();
  const devtools = await page.context().newCDPSession(page);
  const escape = (windowsVirtualKeyCode) =>
    devtools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Escape',
      code: 'Escape',
      windowsVirtualKeyCode,
    });
  await page.evaluate(`window.kept = [];
    addEventListener('keydown', (event) => kept.push(event.defaultPrevented));`);
  await escape(229);
  expect(await dialog(page).isVisible()).toBe(true);
  await escape(27);
  await dialog(page).waitFor({ state: 'detached' });
  expect(await page.evaluate('kept')).toEqual([true, false]);
});
