import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import { button, sees, useBrowser } from '../support/browser.ts';
import { dispatchRoom, guidance, press } from '../support/dispatcher.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('a half-typed instruction outlasts an answer and a reload, and is shown if guidance ends first', async () => {
  const { dispatcher } = await dispatchRoom(hub);
  const page = await browser.open(dispatcher);
  const { keyboard } = page;
  await sees(page, '対応中の事案はありません');
  await keyboard.press('n');
  await keyboard.press('Enter');
  await press(page, 'g', '誰に、何が起きましたか');
  await press(page, 'm', '通報者に伝えたこと');
  await keyboard.type('玄関の鍵を');
  await guidance(page).getByRole('group', { name: '応答' }).getByRole('button').nth(1).click();
  await sees(page, '肩を軽くたたいて');
  await page.reload();
  await page.getByLabel('通報者に伝えたこと').waitFor();

  // The form that came back has not taken the keys.
  await press(page, '2', 'いつもと同じ息をしていますか');
  await keyboard.press('m');
  await page.locator('input:focus').waitFor();
  await keyboard.type('開けてもらう');
  await keyboard.press('Enter');
  await until(async () => {
    const { guidanceLogs } = await dispatcher.query(
      '{ guidanceLogs { nodes { entries { text } } } }',
    );
    return guidanceLogs.nodes[0].entries.at(-1).text === '玄関の鍵を開けてもらう';
  });

  await press(page, 'm', '通報者に伝えたこと');
  await keyboard.type('犬をつなぐ');
  await button(page, '途中で終了').click();
  await press(page, '1', '入力途中の「犬をつなぐ」は記録されていません');
});
