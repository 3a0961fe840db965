import { MINUTE } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import { button, dialog, inspect, link, sees, useBrowser } from '../support/browser.ts';
import { dispatchRoom, guidance, press } from '../support/dispatcher.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('a new dispatcher is enrolled, trained and drilled', async () => {
  const { dispatcher, office, departmentId } = await dispatchRoom(hub);
  const novice = await hub.user('DISPATCHER', departmentId);
  const staff = await browser.open(office, '/guidance/training');
  await button(staff, '名簿に登録').click();
  await dialog(staff).getByLabel('氏名').fill('架空 新人');
  await button(staff, '保存する').click();
  await sees(staff, '名簿を保存しました');
  await button(staff.getByRole('row', { name: /西宮市/ }), '採用').click();
  await dialog(staff).getByLabel('協議会の承認').fill('架空協第12号');
  await button(staff, '採用する').click();
  await sees(staff, 'プロトコルを採用しました');
  await button(staff, '研修を記録する').click();
  await dialog(staff).getByLabel('研修項目').selectOption({ index: 1 });
  await dialog(staff).getByLabel('開始').fill('2027-01-04T13:00');
  await dialog(staff).getByLabel('終了').fill('2027-01-04T13:30');
  await dialog(staff).getByLabel('講師').selectOption('架空 一郎');
  await dialog(staff).getByLabel('架空 新人').check();
  await inspect(staff, 'guidance-training-form');
  await button(staff, '記録する').click();
  await sees(staff, '0.5時間（残り24.5時間）');
  await inspect(staff, 'guidance-training');
  await button(staff, '手順を読む').first().click();
  await inspect(staff, 'guidance-protocol');

  const trainer = await browser.open(dispatcher, '/drills');
  await button(trainer, '訓練を出題する').click();
  await dialog(trainer).getByLabel('食事中の窒息から心停止へ').check();
  await dialog(trainer).getByLabel('架空 新人').check();
  await inspect(trainer, 'dispatcher-drill-form');
  await button(trainer, '訓練を始める').click();
  await sees(trainer, '想定：食事中の窒息');

  const trainee = await browser.open(novice, '/drills');
  await link(trainee, '訓練の通報を受ける').click();
  await sees(trainee, '文字入力中');
  await trainee.keyboard.press('Escape');
  await trainee.keyboard.press('n');
  await sees(dialog(trainee), 'いまは訓練中です');
  await inspect(trainee, 'dispatcher-drill-real-call');
  await button(trainee, '訓練を続ける').click();
  await press(trainee, 'c', '毎分110回');
  await button(guidance(trainee), '音を止める').waitFor();
  await press(trainee, '1', '胸の真ん中');
  await sees(trainee, 'これは訓練です');
  await inspect(trainee, 'dispatcher-drill');
  expect(await trainee.locator('body').innerText()).not.toContain('窒息');

  await sees(guidance(trainer), '胸の真ん中');
  const checkpoint = (page) => page.getByRole('group', { name: '圧迫の質を保つ声かけをした' });
  await button(checkpoint(trainer), 'できなかった').click();
  await button(checkpoint(trainer), '✓ できなかった').waitFor();
  await inspect(trainer, 'dispatcher-drill-trainer');
  hub.time += 6 * MINUTE;
  await button(trainer, '訓練を終える').click();
  await button(trainer, '終えて結果を見せる').click();
  await sees(checkpoint(trainee), 'できなかった');
  await inspect(trainee, 'dispatcher-drill-result');
  await link(trainee.getByRole('navigation'), '訓練').click();
  await sees(trainee, /項目できた/);
  await inspect(trainee, 'dispatcher-drills');
  expect(
    (await dispatcher.query('{ guidanceDrills { nodes { logs { drill protocol { key } } } } }'))
      .guidanceDrills.nodes,
  ).toEqual([{ logs: [{ drill: true, protocol: { key: 'nishinomiya' } }] }]);
  expect((await dispatcher.query('{ incidents { nodes { id } } }')).incidents.nodes).toEqual([]);

  await staff.reload();
  await sees(staff.getByRole('region', { name: '実施した訓練' }), '食事中の窒息');
  await inspect(staff, 'guidance-office-drills');
  await button(staff, '0.6時間（残り24.4時間）').click();
  await button(dialog(staff), '評価').click();
  await sees(checkpoint(staff), 'できなかった');
});
