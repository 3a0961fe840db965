import { MINUTE } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import {
  button,
  dialog,
  inspect,
  link,
  loses,
  sees,
  TABLET,
  useBrowser,
} from '../support/browser.ts';

const hub = useHub();
const browser = useBrowser(hub);

test('a hospital’s reports lose neither what its prefecture filed meanwhile nor what was typed', async () => {
  const { hospital } = await hub.region();
  const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE'));
  const stored = async (selection) =>
    (
      await prefecture.query(
        `{ hospital(id: "${hospital.id}") { disasterStatus { ${selection} } } }`,
      )
    ).hospital.disasterStatus;
  const page = await browser.open(hospital, '/', TABLET);
  const answer = (item, name) => dialog(page).getByRole('group', { name: item }).getByLabel(name);
  async function send(title) {
    hub.time += MINUTE;
    await button(page, '報告する').tap();
    await loses(page.locator('body'), title);
  }

  await prefecture.mutate('operatingModeSet', { mode: 'DISASTER' });
  await link(page.getByRole('region', { name: 'お知らせ' }), '被害状況を報告する').tap();
  await button(page, '緊急時入力をする').tap();
  await answer('断水', 'あり').check();
  await answer('停電', 'なし').check();
  await send('わからない項目は');

  await button(page, '詳細入力をする').tap();
  await dialog(page).getByRole('group', { name: '転送が必要' }).getByLabel('重症').fill('6');
  hub.time += MINUTE;
  await prefecture.mutate('detailedReportFile', {
    hospitalId: hospital.id,
    report: { noPower: true },
  });
  await sees(page, '都道府県の代行入力');
  await page.reload();
  await button(page, '報告する').tap();
  await sees(dialog(page), 'より新しい報告があります');
  await sees(dialog(page), '停電（電気が使えない）：なし → あり');
  await inspect(page, 'hospital-report-conflict');
  await send('わからない項目は');
  expect((await stored('detailed { noPower toTransfer { severe } }')).detailed).toEqual({
    noPower: true,
    toTransfer: { severe: 6 },
  });

  await button(page, '緊急時入力を更新する').tap();
  expect(await answer('支援の必要', '不明').isChecked()).toBe(true);
  await dialog(page).getByLabel('緊急連絡先').fill('053-000-0000');
  await send('わからない項目は');
  expect(await stored('findings urgent { supportRequested }')).toEqual({
    findings: ['NO_POWER', 'NO_WATER'],
    urgent: { supportRequested: null },
  });
  await inspect(page, 'hospital-needs');

  await button(page, '被害なしと報告').tap();
  await sees(dialog(page), '詳細入力を更新するまで残ります');
  await send('被害なしと報告しますか');
  expect(await stored('support findings urgent { contact }')).toEqual({
    support: 'NEEDED',
    findings: [],
    urgent: { contact: '053-000-0000' },
  });
});

test('a real report that is being typed stays real when a drill begins, also after a reload', async () => {
  const { hospital } = await hub.region({ prefecture: '23' });
  const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '23'));
  const page = await browser.open(hospital, '/disaster', TABLET);
  await button(page, '緊急時入力をする').tap();
  await dialog(page).getByRole('group', { name: '断水' }).getByLabel('あり').check();
  await prefecture.mutate('operatingModeSet', { mode: 'DRILL' });
  await sees(page, '訓練モード');
  await page.reload();
  await button(dialog(page), '報告する').tap();
  await sees(page, '支援が必要と報告済み');
  expect(
    await prefecture.query(
      `{ hospital(id: "${hospital.id}") { disasterStatus(drill: false) { findings } } }`,
    ),
  ).toEqual({
    hospital: { disasterStatus: { findings: ['NO_WATER'] } },
  });
});
