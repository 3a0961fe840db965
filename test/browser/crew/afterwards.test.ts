import { MINUTE } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import { clip } from '../../support/media.ts';
import { until } from '../../support/until.ts';
import { button, dialog, inspect, link, loses, sees, useBrowser } from '../support/browser.ts';
import {
  allSent,
  choose,
  field,
  largePhoto,
  patientsOf,
  region,
  register,
  scanner,
  town,
} from '../support/crew.ts';
import { useLine } from '../support/line.ts';

const hub = useHub({ work: true, KYUKYU_PRIVACY_POLICY_URL: 'https://example.invalid/privacy' });
const browser = useBrowser(hub);
const line = useLine(hub);
const scan = scanner(browser, line);

test('a critical patient is registered in two taps, and all the rest is added afterwards', async () => {
  const place = await town(hub);
  const outside = await hub.hospital(await hub.area(), { name: '架空大学附属病院' });
  const page = await scan(place.crew);
  await button(page, '重症・CPA をすぐ登録').tap();
  await inspect(page, 'crew-critical');
  await button(page, '心肺停止（CPA）で登録').tap();
  await sees(page, /PA-\d+/);
  const [patient] = await patientsOf(place);
  const stored = (selection) => place.dispatcher.patient(patient, selection);
  expect(await place.hospitals[0].patient(patient, 'triage cardiacArrest')).toEqual({
    triage: 'RED',
    cardiacArrest: true,
  });

  await link(page, '追加・修正').click();
  await field(page, '生年月日').first().fill('19401231');
  await place.crew.change('patientUpdate', patient, { complaint: '餅を詰まらせた' });
  await inspect(page, 'crew-correction');
  await button(page, '保存する').click();
  await sees(page, '保存しました');
  expect(await stored('age complaint')).toEqual({ age: 86, complaint: '餅を詰まらせた' });

  await button(page, 'バイタルを追加').click();
  await choose(dialog(page), '300');
  await field(dialog(page), '脈拍').fill('10');
  await inspect(page, 'crew-vitals');
  await button(page, '記録する').click();
  await button(region(page, 'バイタル'), '直す').click();
  await field(dialog(page), '脈拍').fill('0');
  await button(page, '記録する').click();
  await sees(region(page, 'バイタル'), /^0$/);
  await allSent(page);
  expect((await stored('vitals { jcs pulse }')).vitals).toEqual([{ jcs: 300, pulse: 0 }]);

  await button(page, '写真を追加').click();
  // The photo takes as long to prepare as this test says.
  await page.evaluate(() => {
    const decode = createImageBitmap;
    const allowed = new Promise((allow) => (window.allowDecoding = allow));
    window.createImageBitmap = (file) => allowed.then(() => decode(file));
  });
  await page
    .getByLabel('端末から選ぶ')
    .setInputFiles([
      { name: 'clip.mp4', mimeType: 'video/mp4', buffer: clip() },
      { name: 'note.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('no picture') },
      await largePhoto(),
    ]);
  await button(page, 'この動画を消す').waitFor();
  expect(await button(page, '病院に送る').isDisabled()).toBe(true);
  await page.evaluate(() => window.allowDecoding());
  await dialog(page).getByRole('img', { name: '写真' }).waitFor();
  await sees(page, 'このファイルは送れません');
  await inspect(page, 'crew-photos');
  await button(page, '病院に送る').click();
  await button(page, '写真 10:00').click();
  await button(page, /^書類にする/).click();
  await button(page, /^書類をやめて/).waitFor();
  await button(page, '閉じる').click();
  expect((await place.hospitals[0].patient(patient, 'attachments { kind }')).attachments).toEqual([
    { kind: 'VIDEO' },
  ]);

  await button(page, 'ほかの病院を探す').click();
  await page.getByRole('searchbox').fill('大学');
  await loses(dialog(page), '架空市民病院');
  await button(dialog(page), '照会する').click();
  await sees(dialog(page), '照会済み');
  expect(await outside.patient(patient)).not.toBeNull();
  await inspect(page, 'crew-search');
  await button(dialog(page), 'ここへ搬送').click();
  await inspect(page, 'crew-destination');
  await button(page, '搬送先にする').click();
  await button(page, '搬送先を変更する').click();
  await page.getByRole('searchbox').fill('架空診療所');
  await button(page, /^一覧にない/).click();
  await button(page, '変更する').click();
  await sees(page, '搬送先を記録しました');
  await until(
    async () => (await stored('unlistedDestination')).unlistedDestination === '架空診療所',
  );
  await button(page, /^搬送を取り消す/).click();
  await choose(page, '誤登録');
  await button(page, '取り消す').click();
  await button(page, /^再開して/).click();
  await sees(page, '搬送先調整中');

  await button(page, /^接触/).click();
  await button(page, /^現発/).click();
  await button(page, /^現発 10:/).click();
  await inspect(page, 'crew-time');
  await dialog(page).getByLabel(/^時刻/).fill('09:30');
  await button(page, 'この時刻にする').click();
  await sees(page, '現発が接触より前になります');
  await button(page, '閉じる').click();
  await button(page, /^接触 10:/).click();
  await dialog(page).getByLabel(/^時刻/).fill('09:55');
  await button(page, 'この時刻にする').click();
  await until(async () =>
    (await stored('timeline { contactedAt }')).timeline.contactedAt?.includes('T09:55'),
  );
  const [slip] = await Promise.all([
    page.context().waitForEvent('page'),
    link(page, '救急搬送票').click(),
  ]);
  await sees(slip, '餅を詰まらせた');
  await slip.close();

  await button(page, '同じ事案の傷病者を追加').click();
  await sees(page, '2人目');
  await register(page);
  await sees(page, /PA-\d+/);
  const counts = await patientsOf(place, 'incidentSummary { patientCount }');
  expect(counts.map(({ incidentSummary }) => incidentSummary.patientCount)).toEqual([2, 2]);

  await hub.pass(10 * MINUTE);
  const spare = await scan(place.crew);
  await link(spare, '傷病者').click();
  await sees(spare, patient.number);
  await inspect(spare, 'crew-patients');
});
