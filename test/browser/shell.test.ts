import { HOUR } from '../../platform/clock.ts';
import { newUser, nextCode, PASSWORD, withPassword } from '../access/support/visitor.ts';
import { useHub } from '../support/hub.ts';
import { freePort } from '../support/ports.ts';
import { useParts } from '../support/separate.ts';
import {
  button,
  dialog,
  inspect,
  link,
  loses,
  PC,
  PHONE,
  sees,
  useBrowser,
} from './support/browser.ts';
import { row } from './support/hospital.ts';

const hub = useHub();
const parts = useParts(hub);
const browser = useBrowser(hub);

/** Hands the page's requests that hold this text to `handle`, until the result is called. */
async function intercept(page, text, handle) {
  const handler = (route) =>
    route.request().postData()?.includes(text) ? handle(route) : route.fallback();
  await page.route('**/graphql', handler);
  return () => page.unroute('**/graphql', handler);
}

async function loseAnswer(route) {
  await route.fetch();
  await route.abort();
}

test('a write whose answer is lost is made once, is not taken for a later one, and never fails unseen', async () => {
  const name = '架空やまなみ消防局';
  const page = await browser.open(await hub.user('ADMIN'));
  async function add() {
    await button(page, '組織を追加').click();
    await dialog(page).getByLabel('名称').fill(name);
    await dialog(page).getByLabel('所在する都道府県').selectOption({ label: '鳥取県' });
    await button(page, '追加する').click();
  }
  let close;
  const closed = new Promise((resolve) => (close = resolve));
  let stop = await intercept(page, 'organisationCreate', (route) =>
    closed.then(() => loseAnswer(route)),
  );
  await add();
  await button(page, 'やめる').click();
  close();
  await sees(page, '通信できません');
  await link(page, name).waitFor();
  await stop();
  await add();
  await sees(page, '追加しました');
  expect(await link(page, name).count()).toBe(1);

  const hospitalId = await hub.create('hospital', { name: '架空みなと病院' });
  await hub.admin.mutate('hospitalArchive', { hospitalId });
  await link(page.getByRole('navigation'), '医療機関').click();
  await sees(page, '該当する医療機関はありません');
  await page.getByLabel('廃止した医療機関を表示').check();
  await link(page, '架空みなと病院').click();
  stop = await intercept(page, 'hospitalRestore', loseAnswer);
  await button(page, '利用を再開する').click();
  await button(page, '廃止').click();
  await stop();
  await button(page, '廃止する').click();
  await button(page, '利用を再開する').click();
  await sees(page, '再開しました');
  expect(await hub.admin.query(`{ hospital(id: "${hospitalId}") { archivedAt } }`)).toEqual({
    hospital: { archivedAt: null },
  });
});

test('a board waits out a subgraph that is down, and after sleep says how old it is', async () => {
  const { crew, hospital } = await hub.region();
  const patient = await crew.register({});
  const page = await browser.open(hospital);
  await row(page, patient).waitFor();
  const stop = await intercept(page, 'query Viewer', async (route) => {
    const { data } = await (await route.fetch()).json();
    const errors = [{ message: '架空の障害', extensions: { code: 'SUBGRAPH_UNAVAILABLE' } }];
    await route.fulfill({ json: { data: { viewer: { ...data.viewer, hospital: null } }, errors } });
  });
  await page.addInitScript('navigator.wakeLock.request = async () => void (window.isAwake = true)');
  await page.reload();
  await sees(page, '架空の障害');
  await stop();
  await row(page, patient).waitFor();
  await loses(page, '架空の障害');
  await page.waitForFunction(() => 'isAwake' in globalThis);

  await page.route(/\/(graphql|site)$/, (route) => route.abort());
  await page.evaluate(`{
    const awake = Date.now;
    Date.now = () => awake() + ${3 * HOUR};
    dispatchEvent(new Event('offline'));
  }`);
  await sees(page, '通信が切れています');
  expect(await page.getByText('時点のものです').innerText()).toMatch(/表示は 10:0\d 時点/);
});

test('with heli and guidance down, each says so in its place, and only the desk has lost the hub', async () => {
  const { crew, hospital } = await hub.region();
  const desk = await hub.user('HELI_DESK', await hub.organisation('HELI_OPERATOR'));
  const places = { heli: [await freePort()] };
  const rest = ['gateway', 'directory', 'hospitals', 'patients', 'messaging'];
  const { url } = await parts.start(rest, places);
  const patient = await crew.register();
  const board = await browser.open(hospital, '/', PC, url);
  const phone = await browser.open(crew, `/patients/${patient.id}`, PHONE, url);
  const flights = await browser.open(desk, '/', PC, url);

  await sees(flights, '通信が切れています');
  await sees(phone, '口頭指導の機能が止まっています');
  await row(board, await crew.register()).waitFor();
  for (const page of [board, phone]) {
    await sees(page, 'ドクターヘリの機能が止まっています');
    expect(await page.getByText('通信が切れています').count()).toBe(0);
  }
  await inspect(phone, 'crew-parts-down');

  await parts.start(['heli', ...rest.slice(1)], {}, { port: places.heli[0] });
  await loses(board, 'ドクターヘリの機能が止まっています');
  await loses(flights, '通信が切れています');
});

test('whoever signs in over another user’s screen ends that user’s session', async () => {
  const { hospital: last } = await hub.region();
  const next = await withPassword(hub, await newUser(hub, last.id));
  hub.time += HOUR;
  const page = await browser.open(last, '/account');
  await button(page, '本人確認をする').click();
  await dialog(page).getByLabel('メールアドレス').fill(next.email);
  await dialog(page)
    .getByLabel(/^パスワード/)
    .fill(PASSWORD);
  await dialog(page).getByLabel('確認コード').fill(nextCode(hub, next.key));
  await button(page, 'パスワードでログイン').click();
  await sees(page, next.email);
  const headers = { authorization: `Bearer ${last.token}`, 'content-type': 'application/json' };
  const body = JSON.stringify({ query: '{ viewer { id } }' });
  expect((await fetch(`${hub.url}/graphql`, { method: 'POST', headers, body })).status).toBe(401);
});

test('what GraphQL itself refuses is said in the screen’s words', async () => {
  const { crew, hospital } = await hub.region();
  const page = await browser.open(hospital, `/patients/${(await crew.register()).id}`);
  await intercept(page, 'acceptanceAnswer', (route) =>
    route.continue({ postData: route.request().postData().replace('"ACCEPT"', '"PERHAPS"') }),
  );
  await button(page, '受入可').click();
  await sees(page, '入力した値を受け付けられません');
  await inspect(page, 'hospital-refused');
});

test("the note about blocked sound leaves a phone form's button free", async () => {
  const { crew } = await hub.region();
  await crew.register();
  const phone = await browser.open(crew, '/', PHONE);
  // The driver's own probing counts as a touch, which would let the page sound.
  await phone.addInitScript(
    "Object.defineProperty(BaseAudioContext.prototype, 'state', { get: () => 'suspended' })",
  );
  await phone.reload();
  const note = phone.locator('.callout', { hasText: 'ブラウザーが音を止めています' });
  const { y, height } = await note.boundingBox();
  expect(y + height).toBeLessThan((await button(phone, '確認へ進む').boundingBox()).y);
});
