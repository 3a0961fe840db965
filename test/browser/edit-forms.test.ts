import { useHub } from '../support/hub.ts';
import { button, dialog, inspect, loses, sees, useBrowser } from './support/browser.ts';

const hub = useHub();
const browser = useBrowser(hub);

test('an administrator’s open forms leave what was changed meanwhile, and a busy crew is not abolished', async () => {
  const { crew, departmentId } = await hub.region();
  const page = await browser.open(await hub.user('ADMIN'), `/organisations/${departmentId}`);
  const users = async () =>
    (
      await hub.admin.query(
        `{ users(organisationId: "${departmentId}") { nodes { id name disabled } } }`,
      )
    ).users.nodes;
  const [{ id: userId }] = await users();

  await button(page.getByRole('table', { name: '利用者' }), '変更').click();
  await hub.admin.mutate('userUpdate', { userId, disabled: true });
  await dialog(page).getByLabel('氏名').fill('架空 花子');
  await button(page, '保存する').click();
  await sees(page, '停止中');
  expect(await users()).toEqual([{ id: userId, name: '架空 花子', disabled: true }]);

  // The areas are loaded after the form has opened.
  const moved = await hub.area();
  await page.getByRole('link', { name: crew.name }).click();
  await button(page, '隊名などを変更').click();
  await dialog(page).getByRole('checkbox', { checked: true }).waitFor();
  await hub.admin.mutate('crewUpdate', { crewId: crew.id, areaCodes: [moved] });
  await dialog(page).getByLabel('署所').fill('架空分署');
  await button(page, '保存する').click();
  await loses(page, '救急隊を変更');
  expect(
    (await hub.admin.query(`{ crews(ids: ["${crew.id}"]) { nodes { station areas { code } } } }`))
      .crews.nodes,
  ).toEqual([{ station: '架空分署', areas: [{ code: moved }] }]);

  await crew.register();
  await button(page, '廃止').click();
  await sees(dialog(page), '対応中の傷病者 1人');
  await button(page, '廃止する').click();
  await sees(dialog(page), 'まだ廃止できません');
  await inspect(page, 'admin-open-cases');
});

test('a form of one value sends nothing if it is untouched', async () => {
  const code = await hub.area('31');
  const page = await browser.open(await hub.user('ADMIN'), '/region');
  await button(page.getByRole('row').filter({ hasText: code }), '変更').click();
  await hub.admin.mutate('medicalAreaUpdate', { code, name: '西部' });
  await button(page, '保存する').click();
  await sees(dialog(page), '変更した項目がない');
  expect(
    (await hub.admin.query(`{ medicalAreas(codes: ["${code}"]) { nodes { name } } }`)).medicalAreas
      .nodes,
  ).toEqual([{ name: '西部' }]);
});
