import { browsersWithout, compatibility } from '../../scripts/browsers.js';
import { useHub } from '../support/hub.ts';
import { PC, PHONE, sees, useBrowser } from './support/browser.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

/** Every global and member that one of the oldest browsers lacks, as paths from the window. */
function missingPaths() {
  const { api, javascript } = compatibility();
  const isMissing = (feature) => browsersWithout(feature).length > 0;
  return Object.entries({ ...api, ...javascript.builtins }).flatMap(([owner, members]) => {
    if (isMissing(members)) return [[owner]];
    return Object.keys(members)
      .filter((member) => isMissing(members[member]))
      .flatMap((member) => {
        if (owner === 'Window') return [[member]];
        // Response.json() is new, while the method of the same name on a response is not.
        if (member.endsWith('_static')) return [[owner, member.replace('_static', '')]];
        return [
          [owner, member],
          [owner, 'prototype', member],
        ];
      });
  });
}

function remove(paths) {
  // The helpers of iterators outlive their global.
  const iterators = Iterator.prototype;
  for (const name of Object.getOwnPropertyNames(iterators)) delete iterators[name];
  for (const path of paths) {
    const owner = path.slice(0, -1).reduce((found, step) => found?.[step], globalThis);
    if (owner) Reflect.deleteProperty(owner, path.at(-1));
  }
}

test('each role’s screens open without what the oldest browsers lack', async () => {
  const { crew, hospital, dispatcher, departmentId } = await hub.region();
  const call = { number: '1', calledAt: hub.at(), crewIds: [crew.id], callText: '意識がない' };
  const { incident } = await dispatcher.mutate('incidentDispatch', call, 'incident { id }');
  const patient = await crew.register({ incidentId: incident.id, vitals: { pulse: 80 } });
  const desk = await hub.user('HELI_DESK', await hub.organisation('HELI_OPERATOR'));
  // Chromium would go on requiring trusted types, which a browser that lacks them does not.
  const paths = missingPaths().filter((path) => !/^trusted/i.test(path.join()));

  for (const [caller, screen, kind, text] of [
    [crew, `/patients/${patient.id}`, PHONE, patient.number],
    [hospital, `/patients/${patient.id}`, PC, '受入確定'],
    [dispatcher, `/incidents/${incident.id}`, PC, patient.number],
    [desk, '/', PC, '設定'],
    [await hub.user('FIRE_DEPARTMENT', departmentId), '/transports/list', PC, patient.number],
    [await hub.user('ADMIN'), '/', PC, '設定'],
  ]) {
    const page = await browser.open(caller, screen, kind);
    await page.addInitScript(remove, paths);
    await page.reload();
    await sees(page, text);
    expect(await page.evaluate('[typeof Map.groupBy, typeof document.body.showPopover]')).toEqual([
      'undefined',
      'undefined',
    ]);
    const menu = page.getByRole('navigation', { name: 'メニュー' });
    for (const link of await menu.getByRole('link').all()) {
      await link.click();
      await link.and(page.locator('[aria-current]')).waitFor();
      await page
        .getByRole('heading', { level: 1, includeHidden: true })
        .first()
        .waitFor({ state: 'attached' });
      await page.locator('[data-loading]').first().waitFor({ state: 'detached' });
    }
    await page.context().close();
  }
});
