import { setTimeout as sleep } from 'node:timers/promises';
import { withDemoHub, type DemoHub } from './demo-hub.ts';
import { median, milliseconds, type Figures, type Measure } from './measure.ts';
import { oaYear } from './oa-year.ts';

const REGISTER = 'mutation { patientRegister(input: { complaint: "胸痛" }) { patient { id } } }';
const STATISTICS =
  '{ transportStatistics(from: "2025-01-01", to: "2025-12-31") { transports meanSceneMinutes } }';
const BETWEEN_REGISTRATIONS = 1000;
const ROWS = 300_000;

async function query(hub: DemoHub, token: string, text: string): Promise<void> {
  const response = await hub.send(token, '/graphql', JSON.stringify({ query: text }));
  const { errors } = (await response.json()) as { errors?: unknown };
  if (errors) throw new Error(JSON.stringify(errors));
}

/** How long each registration took, fastest first. */
async function registerWhile(hub: DemoHub, goesOn: (done: number) => boolean): Promise<number[]> {
  const times: number[] = [];
  while (goesOn(times.length)) {
    times.push(await milliseconds(() => query(hub, 'crew', REGISTER)));
    await sleep(BETWEEN_REGISTRATIONS);
  }
  return times.sort((a, b) => a - b);
}

async function measure(hub: DemoHub, rows: number): Promise<Figures & { seconds: number }> {
  const file = oaYear(rows);
  const idle = await registerWhile(hub, (done) => done < 7);
  let importing = true;
  const [taken, busy] = await Promise.all([
    milliseconds(async () => {
      const response = await hub.send('fireDepartment', '/imports/fire-oa', file);
      const { created } = (await response.json()) as { created: number };
      if (created !== rows) throw new Error(`${created} of ${rows} rows were created`);
    }).finally(() => (importing = false)),
    registerWhile(hub, () => importing),
  ]);
  return {
    rows,
    seconds: taken / 1000,
    rssMb: await hub.peakMb(),
    registrationVsIdle: median(busy) / median(idle),
    registrationMs: median(busy),
    slowestRegistrationMs: busy.at(-1) ?? NaN,
    statisticsSeconds: (await milliseconds(() => query(hub, 'fireDepartment', STATISTICS))) / 1000,
  };
}

/** Imports a tenth of the rows and then all of them, each into a new hub, while a crew registers. */
export const oaImport: Measure = async (quick) => {
  const rows = quick ? ROWS / 10 : ROWS;
  if (quick) console.log(`Quick: a tenth of the OA's ${ROWS} rows.`);
  const tenth = await withDemoHub((hub) => measure(hub, rows / 10));
  const whole = await withDemoHub((hub) => measure(hub, rows));
  return { oaImport: { ...whole, vsTenth: whole.seconds / tenth.seconds } };
};
