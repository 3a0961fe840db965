import jsQR from 'jsqr';
import sharp from 'sharp';
import { postForm } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { useReceivers } from '../support/receiver.ts';
import {
  button,
  dialog,
  inspect,
  link,
  loses,
  PHONE,
  sees,
  useBrowser,
} from './support/browser.ts';

const hub = useHub({ work: true, KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*' });
const browser = useBrowser(hub);
const receiver = useReceivers();

const menu = (page, name) => link(page.getByRole('navigation'), name).click();
const row = (page, text) => page.getByRole('row').filter({ hasText: text });

/** Opens a dialog, fills in its fields by their labels, and sends it. */
async function enter(page, opener, fields, submit, picture?) {
  await (typeof opener === 'string' ? button(page, opener) : opener).click();
  const form = page.locator('dialog[open]').last();
  for (const [label, value] of Object.entries(fields)) {
    const field = form.getByLabel(new RegExp(`^${label}(必須)?$`));
    if (value === true) await field.check();
    else await (value.label ? field.selectOption(value) : field.fill(value));
  }
  if (picture) await inspect(page, picture);
  await button(form, submit).click();
}

async function scan(picture) {
  const { data, info } = await sharp(await picture.screenshot())
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return jsQR(new Uint8ClampedArray(data), info.width, info.height).data;
}

test('an administrator sets up a region, and its printed QR code opens a crew’s phone until it is revoked', async () => {
  const page = await browser.open(await hub.user('ADMIN'));
  await inspect(page, 'admin-empty');
  await menu(page, '地域');
  await enter(page, '医療圏を追加', { 二次医療圏コード: '9901', 名称: '西部' }, '追加する');
  await dialog(page).locator('[name=code][aria-invalid=true]').waitFor();
  await inspect(page, 'admin-refused');
  await dialog(page).getByLabel('二次医療圏コード').fill('3103');
  await button(page, '追加する').click();
  await sees(page, '鳥取県 西部');
  const list = Buffer.from('名称,住所\n架空第一病院,鳥取県米子市1\n架空第二病院,鳥取県境港市2\n');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: '一覧.csv', mimeType: 'text/csv', buffer: list });
  await button(page, '2件を取り込む').click();
  await sees(page, '取り込みました');
  await inspect(page, 'admin-region');

  await menu(page, '組織');
  const department = { 名称: '架空やまなみ消防局', 所在する都道府県: { label: '鳥取県' } };
  await enter(page, '組織を追加', department, '追加する', 'admin-organisation-form');
  await link(page, '架空やまなみ消防局').click();
  for (const name of ['第1救急隊', '第2救急隊']) {
    await enter(page, '救急隊を追加', { 隊名: name, '鳥取県 西部': true }, '追加する');
    await link(page, name).waitFor();
  }
  await enter(
    page,
    '電話番号を追加',
    { 電話番号: '０９０-0000-0001', どの電話か: '指令室' },
    '追加する',
  );
  await sees(page, '09000000001');
  await inspect(page, 'admin-organisation');
  await button(page, '未発行の2隊に QR コードを発行').click();
  const address = await scan(page.getByAltText('第2救急隊の QR コード'));
  await inspect(page, 'admin-qr-sheets');
  expect(
    (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g),
  ).toHaveLength(2);

  const phone = await browser.device(PHONE);
  await phone.goto(address);
  await sees(phone, '第2救急隊');
  await button(page, '印刷を終えて戻る').click();
  await link(page, '第2救急隊').click();
  await inspect(page, 'admin-crew');
  await button(page, '端末').click();
  await button(dialog(page), '無効化').waitFor();
  await inspect(page, 'admin-devices');
  await button(page, '閉じる').click();
  await enter(page, '無効化', {}, '無効化する');
  await loses(phone.getByRole('banner'), '第2救急隊');

  await menu(page, '地域');
  await button(page, '関係機関を結び付ける').click();
  await enter(
    page,
    button(row(page, '西部').filter({ hasText: '消防' }), '選ぶ').first(),
    { 消防本部: { label: '架空やまなみ消防局' } },
    '保存する',
  );
  await sees(page.getByRole('table', { name: '運航要領の関係機関' }), '架空やまなみ消防局');
  await inspect(page, 'admin-heli-links');
  await button(page, '閉じる').click();
  await link(page, '離着陸場所').click();
  await enter(
    page,
    '場所を追加',
    { 名称: '架空グラウンド', '.*北緯': '35.45', '.*東経': '133.37' },
    /する$/,
    'admin-landing-point',
  );
  await sees(page.getByRole('main'), '架空グラウンド');
});

test('a hospital gets its area, a user and a client, whose secret works', async () => {
  const area = await hub.area();
  const id = await hub.create('hospital', { name: '架空みなと病院', address: '静岡県浜松市' });
  const page = await browser.open(await hub.user('ADMIN'), '/hospitals');
  await page.getByLabel('名称で探す').fill('みなと');
  await inspect(page, 'admin-hospitals');
  await link(page, '架空みなと病院').click();
  const changes = {
    医療圏: { label: `静岡県 Area ${area}` },
    緯度: '３４．７',
    経度: '137.7',
    災害拠点病院: true,
  };
  await enter(page, '名称などを変更', changes, '保存する', 'admin-hospital-form');
  await loses(page, '医療圏が未設定');
  await enter(
    page,
    '連携システムを追加',
    { 名称: '電子カルテ（架空）', 傷病者を読む: true },
    '追加する',
  );
  const [client_id, client_secret] = await Promise.all(
    ['クライアント ID', 'シークレット'].map((label) =>
      dialog(page).getByLabel(label, { exact: true }).inputValue(),
    ),
  );
  await inspect(page, 'admin-secret');
  await button(page, '閉じる').click();
  expect(
    await postForm(hub, '/oauth/token', {
      grant_type: 'client_credentials',
      client_id,
      client_secret,
    }),
  ).toMatchObject({ scope: 'patients:read' });

  const nurse = { 氏名: '<b>架空</b> 看護師', メールアドレス: 'Ｅｒーnurse＠example。invalid' };
  await enter(page, '利用者を追加', nurse, '追加する');
  await sees(dialog(page), '<b>架空</b> 看護師');
  await button(page, '設定用リンクを発行').click();
  const setUp = await page.getByLabel('設定用リンク', { exact: true }).inputValue();
  expect(await scan(page.getByAltText('設定用リンクの QR コード'))).toBe(setUp);
  await inspect(page, 'admin-set-up-link');
  await button(page, '閉じる').click();
  const tablet = await browser.device();
  await tablet.goto(setUp);
  await sees(tablet, 'er-nurse@example.invalid');
  const provider = {
    ログイン画面での名称: '職員アカウント',
    '発行者.*': 'https://login.invalid',
    'クライアント ID': 'hub',
    クライアントシークレット: 'secret',
  };
  await enter(page, 'OpenID Connect を設定', provider, '保存する');
  await sees(dialog(page), '許可リスト');
  await inspect(page, 'admin-provider');
  await button(page, 'やめる').click();
  await inspect(page, 'admin-hospital');
  await menu(page, '利用者');
  await enter(page, button(row(page, 'nurse@'), '変更'), { '利用を停止する.*': true }, '保存する');
  await sees(row(page, 'nurse@'), '停止中');
  await inspect(page, 'admin-users');
  await menu(page, 'ログイン履歴');
  await inspect(page, 'admin-sign-ins');
  const stored = await hub.admin.query(`{
    hospital(id: "${id}") { area { code } position { latitude } isDisasterBase hasDmat }
    users(organisationId: "${id}") { nodes { role disabled } }
  }`);
  expect(stored).toEqual({
    hospital: {
      area: { code: area },
      position: { latitude: 34.7 },
      isDisasterBase: true,
      hasDmat: null,
    },
    users: { nodes: [{ role: 'HOSPITAL', disabled: true }] },
  });
});

test('a failed delivery is sent again, and the audit log shows who read a name', async () => {
  const { crew, hospital } = await hub.region();
  const server = await receiver(() => ({ status: 410, json: {} }));
  await (await hub.client('HOSPITAL', hospital.id)).mutate('webhookCreate', { url: server.url });
  const patient = await crew.register({ identity: IDENTITY });
  await hub.settled();
  const page = await browser.open(await hub.user('ADMIN'), '/deliveries');
  await sees(row(page, patient.number), hospital.name);
  await sees(row(page, patient.number), '宛先が HTTP 410 を返しました。');
  await inspect(page, 'admin-deliveries');
  server.answer = () => ({ json: {} });
  await button(page, '今すぐ再送').click();
  await sees(page, '「失敗」の配信はありません');
  await hub.settled();
  expect(server.requests).toHaveLength(2);
  await menu(page, '連携');
  await sees(page, server.url);
  await inspect(page, 'admin-partners');

  await hospital.confirm(patient, 'identity { name }');
  await menu(page, '監査ログ');
  await sees(page.getByRole('table'), '受入確定');
  await inspect(page, 'admin-audit');
  await page.getByLabel('操作').selectOption({ label: '氏名・生年月日の閲覧' });
  await loses(page.getByRole('table'), '受入確定');
  await sees(row(page, patient.id.slice(0, 8)), hospital.name);
  expect(await page.content()).not.toContain(IDENTITY.name);
});
