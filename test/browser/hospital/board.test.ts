import { HOUR, SECOND } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import { button, inspect, link, loses, PHONE, sees, useBrowser } from '../support/browser.ts';
import { detail, prolongSettling, goTo, listenTo, row, twoHospitals } from '../support/hospital.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('the board calls on any screen, catches up after a lost connection, and keeps its rows still', async () => {
  const { crew, own, other } = await twoHospitals(hub);
  const page = await browser.open(own, '/outcomes');
  const sound = await listenTo(page);
  await sees(page, '対応を待っている傷病者はいません');
  const mild = await crew.register({ triage: 'GREEN', complaint: '足首の捻挫' });
  await until(() => sound.hasPlayed('news'));
  expect(await page.title()).toMatch(/^\(1\) 転帰/);

  await page.context().setOffline(true);
  await sees(page, '通信が切れています');
  const grave = await crew.register({ cardiacArrest: true, triage: 'RED', complaint: '意識なし' });
  await page.context().setOffline(false);
  await loses(page, '通信が切れています');
  await until(() => sound.hasPlayed('urgent'));
  await sound.forget();
  await page.clock.fastForward(10 * SECOND);
  await until(() => sound.hasPlayed('urgent'));
  await goTo(page, '受入照会');
  await inspect(page, 'hospital-calling');
  expect(await page.title()).toMatch(/^\(2\) 受入照会/);
  await link(page, '最優先の1人が未読です').click();
  await sees(detail(page), '意識なし');
  await loses(page, '未読です');
  await sound.forget();
  await page.clock.fastForward(10 * SECOND);
  expect(await sound.hasPlayed('urgent')).toBe(false);

  await row(page, mild).hover();
  await page.mouse.down();
  const place = await row(page, mild).boundingBox();
  await other.confirm(grave);
  await sees(page, '一覧から外れました');
  const later = await crew.register({ triage: 'RED', complaint: '吐血' });
  await row(page, later).waitFor();
  expect(await row(page, mild).boundingBox()).toEqual(place);
  await page.mouse.up();
  await sees(detail(page), '足首の捻挫');

  await crew.change('patientDestinationRecord', mild, { hospitalId: own.id });
  await sees(page, '救急隊が自院を搬送先にしました');
  await inspect(page, 'hospital-incoming');
  const takesNoTap = await prolongSettling(page);
  await crew.change('patientRedirect', mild, { hospitalId: other.id });
  await sees(page, '救急隊が搬送先を変更しました');
  await sees(page, '【搬送先変更】');
  await until(takesNoTap);
  await page.reload();
  await sees(page, '【搬送先変更】');
  await sees(page, 'この傷病者は表示できません');
  await inspect(page, 'hospital-redirected');
  await button(page, '確認しました').click();
  await loses(page, '【搬送先変更】');

  await page.getByRole('searchbox').fill('９９９');
  await sees(page, '番号が 999 で終わる傷病者はいません');
  await page.getByRole('searchbox').fill(later.number.slice(-2));
  await row(page, later).waitFor();
  await hub.pass(HOUR);
  await sees(row(page, later), '更新なし');
  await page.setViewportSize(PHONE.viewport);
  await link(page, '一覧に戻る').click();
  await inspect(page, 'hospital-phone-list');
  await row(page, later).click();
  await inspect(page, 'hospital-phone-detail');
});

test('a patient who comes back calls again, and word that one is not coming stays while it holds', async () => {
  const { crew, own, other } = await twoHospitals(hub);
  const patient = await crew.register({ triage: 'RED' });
  const page = await browser.open(own, `/patients/${patient.id}`);
  await detail(page).waitFor();
  await sees(page, '対応待ち 1人');
  await loses(page, '未読です');
  await other.confirm(patient);
  await sees(page, '対応を待っている傷病者はいません');
  await sees(page, 'は表示できなくなりました');
  await other.change('patientConfirmationWithdraw', patient);
  await sees(page, '最優先の1人が未読です');

  await own.answer(patient, 'ACCEPT');
  await other.confirm(patient);
  await sees(page, `【他院に決定】${patient.number}`);
  await other.change('patientConfirmationWithdraw', patient);
  await loses(page, '【他院に決定】');

  await own.confirm(patient);
  await crew.change('patientCancel', patient, { reason: 'REFUSED' });
  const banner = page.getByRole('alert').filter({ hasText: patient.number });
  await sees(banner, '【搬送取消】');
  await button(banner, '確認しました').click();
  await banner.waitFor({ state: 'detached' });
});
