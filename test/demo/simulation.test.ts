import { prepareDemoGuidance } from '../../cli/demo/guidance.ts';
import { seedDemo } from '../../cli/demo/seed.ts';
import { Chance } from '../../cli/demo/simulation/chance.ts';
import { simulation } from '../../cli/demo/simulation/index.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();

test('a simulated region takes patients from call to handover, and leaves the visitor’s roles alone', async () => {
  const cast = await seedDemo(hub.services);
  await prepareDemoGuidance(hub.services, cast);
  let seed = 1;
  const chance = new Chance(() => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647);
  const [office, hospitalA, desk] = await Promise.all(
    ['fireStaff', 'hospitalA', 'heliDesk'].map((name) => hub.signIn(cast[name].accountId)),
  );
  const past =
    '{ transports(from: "2026-12-01", to: "2026-12-01") { nodes { destination { name } } } }';

  await simulation(hub.services, cast, chance);
  const invented = (await office.query(past)).transports.nodes;
  expect(invented).toEqual(
    Array(12).fill({ destination: { name: expect.stringContaining('架空') } }),
  );
  const step = await simulation(hub.services, cast, chance);
  expect((await office.query(past)).transports.nodes).toEqual(invented);

  const finished = async () =>
    (await office.query('{ patients(open: false) { nodes { status destination { id } } } }'))
      .patients.nodes;
  for (let steps = 0; steps < 100 && (await finished()).length < 2; steps++) {
    await step();
    hub.time += 60_000;
  }
  expect((await finished()).slice(0, 2).map(({ status }) => status)).toEqual([
    'CONFIRMED',
    'CONFIRMED',
  ]);
  expect(await hospitalA.numbers('status: CONFIRMED')).toEqual([]);
  expect((await desk.query('{ missions { nodes { status } } }')).missions.nodes).toEqual([
    { status: 'REQUESTED' },
  ]);
  expect(hub.logLines.filter((line) => line.includes('simulated step failed'))).toEqual([]);
});
