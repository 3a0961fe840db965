// The demo's Doctor-Heli under the plan `tottori`. The aircraft and the landing points are invented.
import type { Context } from '../../platform/services.ts';
import { send } from './acting.ts';

const LANDING_POINTS = [
  ['米子やまびこ運動公園', '31202', 35.452, 133.372, true],
  ['境港かもめ緑地', '31204', 35.528, 133.248, false],
  ['大山すそのグラウンド', '31386', 35.471, 133.482, true],
  ['日野かわかぜ広場', '31402', 35.241, 133.445, false],
] as const;

/** `ids` has the demo's organisations and hospitals by their keys. */
export async function seedHeli(
  operator: Context,
  ids: Map<string | undefined, string>,
): Promise<void> {
  const run = (name: string, key: string, input: object): Promise<unknown> =>
    send(operator, name, { ...input, idempotencyKey: `demo ${name} ${key}` });
  const plan = 'tottori';
  await run('aircraftCreate', plan, {
    plan,
    operatorId: ids.get('heli'),
    name: '山陰ドクターヘリ（架空）',
  });
  for (const [entry, key] of Object.entries({
    'tottori-west': 'yonago',
    'tottori-university': 'far',
  }))
    await run('heliPlanLink', entry, { plan, entry, organisationId: ids.get(key) });
  for (const [name, municipalityCode, latitude, longitude, needsWatering] of LANDING_POINTS) {
    const manager = { managerName: '施設管理者（架空）', managerPhone: '0859-00-0000' };
    await run('landingPointSave', name, {
      name: `${name}（架空）`,
      municipalityCode,
      position: { latitude, longitude },
      needsWatering,
      ...manager,
    });
  }
}
