import { HOUR, MINUTE } from '../../platform/clock.ts';
import { useMailServer } from '../access/support/mail-server.ts';
import { ALLOW_LOOPBACK, useProvider } from '../access/support/provider.ts';
import { historyOf, newUser, nextCode, PASSWORD, setupLink } from '../access/support/visitor.ts';
import { useHub } from '../support/hub.ts';
import {
  button,
  dialog,
  inspect,
  link,
  loses,
  PHONE,
  sees,
  TABLET,
  useBrowser,
} from './support/browser.ts';

const mail = await useMailServer();
const hub = useHub({
  work: true,
  ...mail.settings,
  ...ALLOW_LOOPBACK,
  KYUKYU_PRIVACY_POLICY_URL: 'https://example.invalid/privacy',
});
const provider = useProvider(hub);
const browser = useBrowser(hub);

const HOSPITAL = '架空県立西部総合医療センター';
const named = (url) => url.replace('127.0.0.1', 'localhost');
const field = (within, name) => within.getByLabel(new RegExp(`^${name}`));
const isIn = (page) => button(page, '設定').waitFor();
const linkIn = (letter) => /http:\S+/.exec(letter)[0];

const nurse = async () =>
  newUser(hub, (await hub.hospital(await hub.area(), { name: HOSPITAL })).id);

async function signOut(page) {
  await button(page, '設定').click();
  await button(page, 'ログアウト').click();
  await page.getByRole('heading', { name: 'ログイン', exact: true }).waitFor();
}

async function openAccount(page) {
  await button(page, '設定').click();
  await link(page, 'ログイン方法と履歴').click();
  await sees(page, 'いまのログイン');
}

async function addAuthenticator(page, transport) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('WebAuthn.enable');
  const options = {
    protocol: 'ctap2',
    transport,
    hasResidentKey: true,
    hasUserVerification: true,
    isUserVerified: true,
  };
  const { authenticatorId } = await devTools.send('WebAuthn.addVirtualAuthenticator', { options });
  return {
    held: async () =>
      (await devTools.send('WebAuthn.getCredentials', { authenticatorId })).credentials,
    empty: () => devTools.send('WebAuthn.clearCredentials', { authenticatorId }),
  };
}

async function newPassword(page, password) {
  await field(page, '新しいパスワード').fill(password);
  await field(page, '確認のためもう一度').fill(password);
}

const shownKey = async (page) => (await page.locator('code').innerText()).replaceAll(' ', '');

test('a nurse sets up a passkey, is warned before her session ends, and comes back to her screen by one touch', async () => {
  const user = await nurse();
  const page = await browser.device(TABLET);
  const authenticator = await addAuthenticator(page, 'internal');
  await page.goto(await setupLink(hub, user));
  await link(page, /localhost.*で開き直す/).click();
  await field(page, '端末の名前').fill('救急外来ナースステーションの共用タブレット');
  await inspect(page, 'sign-in-set-up');
  await button(page, 'パスキーを登録する').click();
  await isIn(page);
  await signOut(page);
  await link(page, 'プライバシーポリシー').waitFor();
  await inspect(page, 'sign-in');
  await button(page, 'パスキーでログイン').click();
  await openAccount(page);
  expect(await page.evaluate('document.cookie')).toBe('');

  hub.time += 24 * HOUR + 40 * MINUTE;
  await page.reload();
  await sees(page, '11:00 にログインが切れます');
  await button(page, '本人確認をする').waitFor();
  await inspect(page, 'sign-in-ending');
  await button(page, 'ログインし直す').click();
  await field(dialog(page), 'パスワード').waitFor();
  await inspect(page, 'sign-in-again');
  await button(dialog(page), 'パスキーでログイン').click();
  await loses(page, 'にログインが切れます');

  hub.time += 25 * HOUR;
  await sees(page, 'ログインが切れています');
  await inspect(page, 'sign-in-ended');
  await button(page, 'パスキーでログイン').click();
  await sees(page, 'いまのログイン');
  expect(await historyOf(hub, user)).toEqual([
    'SETUP_LINK SUCCEEDED',
    ...Array(3).fill('PASSKEY SUCCEEDED'),
  ]);

  await button(page, 'パスキーを追加').click();
  await button(page, 'パスキーを登録する').click();
  await sees(page, 'あなたのパスキーが登録済みです');
  await inspect(page, 'sign-in-passkey-known');
  await authenticator.empty();
  await field(page, '端末の名前').fill('<b>当直室</b>');
  await button(page, 'パスキーを登録する').click();
  await sees(page.getByRole('listitem'), '<b>当直室</b>');
  await button(page, 'パスワードを設定する').click();
  await newPassword(page, PASSWORD);
  await field(page, '確認コード').fill(nextCode(hub, await shownKey(page)));
  await inspect(page, 'sign-in-add-password');
  await button(page, '設定する').click();
  await button(page, 'パスワードを変える').waitFor();
  await inspect(page, 'sign-in-account');
  await button(page.getByRole('listitem').filter({ hasText: '共用タブレット' }), '削除').click();
  await button(page, '削除する').click();
  await loses(page, '共用タブレット');

  const colleague = await newUser(hub, user.organisationId, { name: '架空 次郎' });
  await page.goto(named(await setupLink(hub, colleague)));
  await button(page, 'パスキーを登録する').click();
  await openAccount(page);
  await sees(page, colleague.email);
  expect(await authenticator.held()).toHaveLength(2);
});

test('a doctor is invited, signs in by password and code, resets it by e-mail, and is shut out when disabled', async () => {
  const user = await nurse();
  await hub.admin.mutate('userInvite', { userId: user.id });
  const invitation = named(linkIn(await mail.take(user.email)));
  const page = await browser.device(PHONE);
  await page.goto(invitation);
  await button(page, 'パスワードを設定する').click();
  await newPassword(page, 'short');
  const key = await shownKey(page);
  await field(page, '確認コード').fill(nextCode(hub, key));
  await button(page, '設定してログイン').click();
  await sees(page, '128 文字以内');
  await inspect(page, 'sign-in-enrol');
  await newPassword(page, PASSWORD);
  await button(page, '設定してログイン').click();
  await isIn(page);
  await signOut(page);
  await page.goto(invitation);
  await sees(page, 'このリンクは使用済み');
  await inspect(page, 'sign-in-link-used');
  await link(page, 'ログイン画面へ').click();

  async function signIn(password) {
    await field(page, 'メールアドレス').fill(user.email);
    await field(page, 'パスワード').fill(password);
    await field(page, '確認コード').fill(
      nextCode(hub, key).replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]),
    );
    await button(page, 'パスワードでログイン').click();
  }
  await signIn('not the password');
  await sees(page, '確認コードを確かめてください');
  await inspect(page, 'sign-in-refused');
  await link(page, 'パスワードを忘れた').click();
  await button(page, '再設定のメールを送る').waitFor();
  await field(page, 'メールアドレス').fill(user.email);
  await button(page, '再設定のメールを送る').click();
  await sees(page, 'まもなくメールが届きます');
  await inspect(page, 'sign-in-forgot');
  await page.goto(named(linkIn(await mail.take(user.email))));
  await newPassword(page, 'a new invented phrase');
  await field(page, '確認コード').fill(nextCode(hub, key));
  await inspect(page, 'sign-in-reset');
  await button(page, '再設定してログイン').click();
  await openAccount(page);
  await inspect(page, 'sign-in-account-phone');
  await button(page, 'ほかの端末をすべてログアウト').click();
  await field(page, 'この端末もログアウトする').check();
  await inspect(page, 'sign-in-sign-out');
  await button(page, 'ログアウトする').click();
  await signIn('a new invented phrase');
  await isIn(page);

  await hub.admin.mutate('userUpdate', { userId: user.id, disabled: true });
  await sees(page, 'ログインが切れています');
  expect(await page.getByText(HOSPITAL).count()).toBe(0);
});

test('a hospital’s own provider signs its user in to the screen that they asked for, and no stranger', async () => {
  const user = await nurse();
  await provider.giveTo(await hub.organisation('FIRE_DEPARTMENT'), {
    name: '架空市消防局の職員アカウント',
  });
  await provider.giveTo(user.organisationId);
  async function signInAs(person) {
    provider.person = { ...person, email_verified: true };
    const page = await browser.device();
    await page.goto(`${named(hub.url)}/#/account`);
    await field(page, '所属').selectOption({ label: '架空病院の職員アカウント' });
    await inspect(page, 'sign-in-providers');
    await button(page, '架空病院の職員アカウントでログイン').click();
    return page;
  }
  await sees(
    await signInAs({ sub: 'stranger', email: 'stranger@example.invalid' }),
    '救急ハブを利用できません',
  );

  const page = await signInAs({ sub: 'staff-1', email: user.email });
  await sees(page, 'から連携');
  await button(page, '本人確認をする').click();
  await button(dialog(page), '架空病院の職員アカウントでログイン').click();
  await page.getByRole('button', { name: 'パスキーを追加', disabled: false }).waitFor();
  expect(await historyOf(hub, user)).toEqual(['OIDC SUCCEEDED', 'OIDC SUCCEEDED']);

  await signOut(page);
  const asked = page.waitForRequest((request) => request.url().startsWith(provider.issuer));
  await button(page, '架空病院の職員アカウントでログイン').click();
  expect(new URL((await asked).url()).searchParams.get('prompt')).toBe('login');
  await isIn(page);
});
