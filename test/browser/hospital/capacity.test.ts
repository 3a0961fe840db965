import { DAY, HOUR } from '../../../platform/clock.ts';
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
import { goTo, twoHospitals } from '../support/hospital.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

const stored = async (own, selection) =>
  (await own.query(`{ hospital(id: "${own.id}") { ${selection} } }`)).hospital;

test('a hospital diverts in two taps, and reports its beds, its services and its shifts', async () => {
  const { crew, own, other } = await twoHospitals(hub);
  await other.confirm(await crew.register({ triage: 'RED' }));
  const page = await browser.open(own, '/region', TABLET);
  await button(page, '受入を停止').tap();
  await inspect(page, 'hospital-divert');
  await button(page, /^2時間/).tap();
  await sees(page.getByRole('list', { name: '応需状況' }), '受入停止中');
  await sees(page, '1人を搬送中');
  const [{ until: end }] = (await stored(own, 'capacity { diversions { until } }')).capacity
    .diversions;
  expect(Math.round((Date.parse(end) - hub.time) / HOUR)).toBe(2);
  await inspect(page, 'hospital-region');
  await button(page, '受入を再開').tap();
  await sees(page, '救急を受入中');

  await goTo(page, '空床');
  await page.getByLabel('一般').fill('１２');
  await page.getByLabel('集中治療').fill('0');
  await button(page, 'この数で報告する').tap();
  await sees(page, '空床あり');
  await button(page, '診療体制を変更').tap();
  await dialog(page).getByLabel('脳卒中').check();
  await inspect(page, 'hospital-profile');
  await button(page, '保存する').tap();
  await button(page, '当番を追加').tap();
  await page.getByLabel('開始').fill('2027-01-20T18:00');
  await page.getByLabel('終了').fill('2027-01-21T08:00');
  await button(page, '追加する').tap();
  await sees(page, '1月20日(水) 18:00 〜 1月21日(木) 08:00');
  await own.mutate('diversionDeclare', {
    department: 'NEUROSURGERY',
    reason: 'BUSY',
    until: hub.at(DAY),
  });
  await sees(page, '脳神経外科 停止中');
  await inspect(page, 'hospital-capacity');
  expect(
    (await stored(own, 'capacity { beds { kind free } profile { capabilities departments } }'))
      .capacity,
  ).toEqual({
    beds: [
      { kind: 'GENERAL', free: 12 },
      { kind: 'INTENSIVE_CARE', free: 0 },
    ],
    profile: { capabilities: ['STROKE'], departments: null },
  });
});

test('a hospital reports its damage, in a drill and in earnest', async () => {
  const { own } = await twoHospitals(hub, '23');
  const page = await browser.open(own, '/region', TABLET);
  await sees(page, '救急を受入中');
  const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '23'));
  await prefecture.mutate('operatingModeSet', { mode: 'DRILL' });
  await link(page, '被害状況を報告する').tap();
  await button(page, '被害なしと報告').tap();
  await sees(dialog(page), '【訓練】');
  await button(page, '報告する').tap();
  await loses(page, '自院はまだ報告していません');
  expect(
    await stored(
      own,
      'real: disasterStatus { support } drill: disasterStatus(drill: true) { support }',
    ),
  ).toEqual({
    real: { support: 'NOT_REPORTED' },
    drill: { support: 'NOT_NEEDED' },
  });

  await prefecture.mutate('operatingModeSet', { mode: 'ALERT' });
  await sees(page, '警戒モードに入っています');
  await inspect(page, 'hospital-alert');
  const choose = (item, answer) =>
    page.getByRole('group', { name: item }).getByLabel(answer).check();
  await button(page, '緊急時入力をする').tap();
  await choose('断水', 'あり');
  await button(page, '報告する').tap();
  await button(page, '緊急時入力を更新する').tap();
  await choose('停電', 'なし');
  await inspect(page, 'hospital-urgent');
  await button(page, '報告する').tap();
  await button(page, '詳細入力をする').tap();
  await inspect(page, 'hospital-detailed');
  await page.getByRole('group', { name: '転送が必要' }).getByLabel('重症').fill('3');
  await button(page, '報告する').tap();
  await button(page, '詳細入力を更新する').waitFor();
  await inspect(page, 'hospital-reported');
  const reports =
    'urgent { noWater noPower noMedicalGas } detailed { toTransfer { severe moderate } }';
  expect((await stored(own, `disasterStatus { ${reports} }`)).disasterStatus).toEqual({
    urgent: { noWater: true, noPower: false, noMedicalGas: null },
    detailed: { toTransfer: { severe: 3, moderate: null } },
  });
});
