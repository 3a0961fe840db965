import { useCommand } from '../support/command.ts';
import { button, inspect, link, loses, sees, useBrowser } from './support/browser.ts';

const { start, inScratch } = useCommand();
const hub = {};
const browser = useBrowser(hub);
beforeAll(async () => {
  const flags = ['--simulate', '--port', '0', '--data-dir', inScratch('demo')];
  hub.url = (await start(['demo', ...flags]).ready()).url;
});

const banner = (page) => page.getByRole('banner');

test('the front page enters every role in one click, and each tab keeps its own', async () => {
  const page = await browser.device();
  await page.goto(hub.url);
  await sees(page, '救急ハブのデモ');
  await inspect(page, 'demo');
  const roles = await page.getByRole('button').count();
  expect(roles).toBe(15);

  const other = await page.context().newPage();
  await other.goto(hub.url);
  await button(other, /^医療機関 B/).click();
  await sees(banner(other), '遠州つばき医療センター');
  for (let role = 0; role < roles; role++) {
    await page.goto(`${hub.url}/#/sign-in`);
    await sees(page, '救急ハブのデモ');
    await page.getByRole('button').nth(role).click();
    await link(page.getByRole('navigation'), /./).first().waitFor();
    await inspect(page, `demo-${role}`);
  }
  await sees(banner(page), 'システム管理者');
  await other.reload();
  await sees(banner(other), '遠州つばき医療センター');
  expect(await other.evaluate('document.cookie')).toBe('');
  // The seeded patients end at 3, so this one is a simulated crew's.
  await sees(other, /0000(0[4-9]|[1-9]\d)/);

  await button(page, '設定').click();
  await page.getByLabel('特大').check();
  await inspect(page, 'settings');
  await button(page, 'ログアウト').click();
  await sees(page, '救急ハブのデモ');
  await loses(other, '救急ハブのデモ');
  await sees(banner(other), '遠州つばき医療センター');
});

test('the page may load only its own files, which are compressed and cached for good', async () => {
  const page = await fetch(hub.url);
  expect(page.headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self'; style-src 'self';/,
  );
  expect(page.headers.get('cache-control')).toBe('no-cache');
  const script = await fetch(new URL(/src="([^"]+)"/.exec(await page.text())[1], hub.url));
  expect(Object.fromEntries(script.headers)).toMatchObject({
    'content-encoding': 'gzip',
    'content-type': expect.stringContaining('javascript'),
    'cache-control': expect.stringContaining('immutable'),
  });
  expect(await script.text()).toContain('import(');
  for (const path of ['missing.js', '..%2F..%2Fcli%2Fmain.js']) {
    const { status, headers } = await fetch(`${hub.url}/assets/${path}`);
    expect([status, headers.get('cache-control')]).toEqual([404, 'no-store']);
  }
});
