import { useHub } from '../support/hub.ts';
import { button, inspect, loses, PHONE, sees, useBrowser } from './support/browser.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('smoke', async () => {
  const { crew, hospital } = await hub.region();
  const page = await browser.open(hospital);
  await inspect(page, 'shell');
  const patient = await crew.register({ complaint: '胸痛' });
  await hospital.confirm(patient);
  await page.context().setOffline(true);
  await sees(page, '通信が切れています');
  await crew.change('patientCancel', patient, { reason: 'REFUSED' });
  await inspect(page, 'lost');
  await page.context().setOffline(false);
  await loses(page, '通信が切れています');
  await button(page, '確認しました').waitFor();
  await inspect(page, 'notice');
  await button(page, '確認しました').click();
  await loses(page, '確認しました');
  const phone = await browser.device(PHONE);
  await phone.goto(`${hub.url}/#qr=${crew.qrSecret}`);
  await button(phone, '設定').click();
  await inspect(phone, 'phone');
  await button(phone, 'ログアウト').click();
  await sees(phone, 'ログイン');
});
