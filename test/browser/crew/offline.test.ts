import { HOUR, MINUTE } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import { button, dialog, inspect, link, loses, sees, useBrowser } from '../support/browser.ts';
import {
  cachedOn,
  dispatch,
  field,
  keptForOffline,
  largePhoto,
  patientsOf,
  register,
  scanner,
  storedOn,
  town,
} from '../support/crew.ts';
import { useLine } from '../support/line.ts';

const hub = useHub({ work: true, KYUKYU_PRIVACY_POLICY_URL: 'https://example.invalid/privacy' });
const browser = useBrowser(hub);
const line = useLine(hub);
const scan = scanner(browser, line);

test('a registration without signal is shown as unsent, and is then stored exactly once', async () => {
  const place = await town(hub);
  const page = await scan(place.crew);
  await keptForOffline(page);
  line.cut();
  await scan(place.crew, page);
  await button(page, '腹痛').click();
  await page.getByLabel('写真を撮る').setInputFiles(await largePhoto());
  await page.getByRole('img', { name: '写真' }).waitFor();
  await register(page);
  await sees(page, '病院に届いていません');
  await button(page, /^接触/).click();
  const tapped = await until(
    async () => /"contactedAt":"([^"]+)"/.exec((await storedOn(page)).text)?.[1],
  );
  await page.reload();
  await sees(page, '病院に届いていません');
  await sees(page, '通信が切れています');
  await inspect(page, 'crew-unsent');
  const tab = await page.context().newPage();
  await tab.goto(line.url);
  await link(tab, '未送信の登録があります').waitFor();
  await inspect(tab, 'crew-form-offline');
  expect(await patientsOf(place)).toEqual([]);

  await hub.pass(20 * MINUTE);
  Object.assign(line, { losesAnswerTo: /patientRegister/, isUp: true });
  await until(() => line.lostAnswers === 1);
  const [patient] = await patientsOf(place);
  await page.reload();
  await sees(page, '病院に届いていません');
  Object.assign(line, { losesAnswerTo: /^POST \S+attachments/, isUp: true });
  await until(() => line.lostAnswers === 2);
  await page.reload();
  await sees(page, patient.number);
  await sees(page, 'つながると表示します');
  await inspect(page, 'crew-patient-offline');
  await button(page, 'バイタルを追加').click();
  await field(dialog(page), '脈拍').fill('88');
  line.isUp = true;
  await sees(page, '搬送先調整中');
  expect(await field(dialog(page), '脈拍').inputValue()).toBe('88');
  await button(page, '閉じる').click();
  await until(async () => (await storedOn(page)).text.includes('"outbox":[]'));
  await loses(tab, '未送信');
  const [only, ...others] = await patientsOf(
    place,
    'complaint attachments { kind } timeline { contactedAt }',
  );
  expect(others).toEqual([]);
  expect(only).toMatchObject({
    id: patient.id,
    complaint: '腹痛',
    attachments: [{ kind: 'IMAGE' }],
  });
  expect(new Date(only.timeline.contactedAt)).toEqual(new Date(tapped));
  await tab.close();

  const { names, paths } = await cachedOn(page);
  expect(paths.filter((path) => !path.startsWith('/assets/'))).toEqual(['/']);
  const apiSources = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name, responseStatus }) => name.endsWith('/graphql') && responseStatus === 200)
      .map(({ workerFinalSourceType }) => workerFinalSourceType),
  );
  expect(new Set(apiSources)).toEqual(new Set(['network']));
  // The same entry script under another address, and so another build to the page and its worker.
  line.rebuild = (text) =>
    text.replace(/assets\/index-/g, 'assets/./index-').replace(/name: "\w+"/, 'name: "next"');
  await page.evaluate("dispatchEvent(new Event('online'))");
  await sees(page, '新しい版があります');
  // Not by `cachedOn`: opening a cache that was just dropped would make it again.
  await until(() => page.evaluate(async (name) => !(await caches.has(name)), names[0]));
  line.cut();
  await button(page, '更新する').click();
  await sees(page, 'つながると表示します');
  expect(await page.locator('script[type=module]').getAttribute('src')).toContain(
    'assets/./index-',
  );
});

test('a refusal, a revoked code and an ended session lose nothing; sign-out and time erase a draft', async () => {
  const place = await town(hub);
  const { incident } = await dispatch(hub, place);
  const page = await scan(place.crew);
  await sees(page, '架空市一町1-2');
  line.cut();
  await button(page, '頭痛').click();
  await register(page);
  await link(page, '新規登録').click();
  await button(page, 'めまい').click();
  await button(page, '設定').click();
  await button(page, 'ログアウト').click();
  await sees(page, '未送信のものがあります');
  await place.dispatcher.mutate('incidentClose', { incidentId: incident.id });
  await hub.admin.mutate('qrCodeRevoke', { qrCodeId: place.crew.qrCodeId });
  line.isUp = true;
  await sees(page, 'QR コードをもう一度読み取ってください');
  await inspect(page, 'crew-scan-again');
  await page.goto(`${line.url}/#qr=${place.crew.qrSecret}`);
  await sees(page, 'この QR コードは使えません');
  expect(page.url()).not.toContain(place.crew.qrSecret);
  await inspect(page, 'crew-revoked');

  const { secret } = await hub.admin.mutate('qrCodeIssue', { crewId: place.crew.id }, 'secret');
  await scan({ qrSecret: secret }, page);
  await link(page, '開いて直す').click();
  await sees(page, '事案が終了したか、この隊が担当から外れています');
  await inspect(page, 'crew-refused');
  await button(page.getByRole('alert'), '事案を変更する').click();
  await button(page, '新しい事案に移す').click();
  await sees(page, /PA-\d+/);
  expect(await patientsOf(place, 'complaint address')).toMatchObject([
    { complaint: '頭痛', address: null },
  ]);

  await link(page, '新規登録').click();
  expect(await field(page, '主訴').inputValue()).toBe('めまい');
  await hub.pass(HOUR);
  await page.reload();
  await sees(page, '未登録のまま残っています');
  await inspect(page, 'crew-left-over');
  await button(page, '重症・CPA をすぐ登録').tap();
  await button(page, '重症（赤）で登録').tap();
  await sees(page, /PA-\d+/);
  expect(await patientsOf(place, 'complaint')).toMatchObject([
    { complaint: null },
    { complaint: '頭痛' },
  ]);
  await link(page, '新規登録').click();
  await button(page, '続きを入力する').click();
  expect(await field(page, '主訴').inputValue()).toBe('めまい');
  await hub.pass(13 * HOUR);
  await page.reload();
  await until(async () => !(await storedOn(page)).text.includes('めまい'));
  await field(page, '氏名').fill('架空 花子');
  await page.getByLabel('写真を撮る').setInputFiles(await largePhoto());
  await page.getByRole('img', { name: '写真' }).waitFor();
  await button(page, '設定').click();
  await Promise.all([page.waitForEvent('load'), button(page, 'ログアウト').click()]);
  expect(await storedOn(page)).toEqual({ text: expect.not.stringContaining('花子'), files: 0 });
});
