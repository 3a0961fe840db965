import { readFileSync } from 'node:fs';
import { enqueue } from '../../platform/background/jobs.ts';
import { MINUTE } from '../../platform/clock.ts';
import { sql } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { until } from '../support/until.ts';

const hub = useHub();
const TOKEN = 'invented-token-for-metrics';

const page = async () => (await fetch(`${hub.url}/metrics`)).text();
async function scrape() {
  const samples = (await page()).matchAll(/^(\w.*) (\S+)$/gm);
  return Object.fromEntries([...samples].map(([, series, value]) => [series, Number(value)]));
}

test('requests count by the pattern of their route, with nothing that a caller wrote', async () => {
  const { crew } = await hub.region();
  const patient = await crew.register({ identity: IDENTITY });
  await crew.upload(patient, 'no image');
  await crew.fetch('/taro-kakuu?name=taro');
  await hub.admin.send('{ patients { nodes { id } } }');

  const requests = 'kyukyu_http_request_duration_seconds_count';
  const figures = await scrape();
  expect(figures).toMatchObject({
    [`${requests}{method="GET",route="unmatched",status="404"}`]: 1,
    'kyukyu_subgraph_call_duration_seconds_count{subgraph="patients",outcome="refused"}': 1,
    kyukyu_database_pool_size: 10,
    kyukyu_database_up: 1,
  });
  expect(figures[`${requests}{method="POST",route="/graphql",status="200"}`]).toBeGreaterThan(5);
  expect(figures.process_resident_memory_bytes).toBeGreaterThan(0);
  expect(await page()).toMatch(/route="\/patients\/:\w+\/attachments"/);
  expect(await page()).not.toMatch(new RegExp(`taro|架空|${patient.id}`));
});

test('sockets and subscriptions count while they are open', async () => {
  const { hospital } = await hub.region();
  const open = async () => {
    const figures = await scrape();
    return `${figures.kyukyu_open_sockets} ${figures.kyukyu_open_subscriptions}`;
  };
  expect(await open()).toBe('0 0');
  const socket = hospital.subscribe('subscription { patientEvents { kind } }');
  socket.run('subscription { patientEvents { cursor } }');
  await until(async () => (await open()) === '1 2');
  socket.stop();
  await until(async () => (await open()) === '1 1');
  await socket.close();
  await until(async () => (await open()) === '0 0');
});

test('without a worker, events and jobs show as a backlog', async () => {
  const { crew } = await hub.region();
  await hub.sql(`INSERT INTO platform.reactions (name, feed, position, event_id)
    SELECT 'slow', name, head, gen_random_uuid() FROM platform.feeds WHERE name = 'patients'`);
  const lag = (unit) => `kyukyu_feed_lag_${unit}{feed="patients",reaction="slow"}`;
  expect(await scrape()).toMatchObject({ [lag('events')]: 0, [lag('seconds')]: 0 });

  for (let patients = 0; patients < 2; patients++, hub.time += MINUTE) await crew.register();
  await enqueue(hub.services.db, 'invented', {}, { delay: -10 * MINUTE });
  await enqueue(hub.services.db, 'invented', {}, { delay: 10 * MINUTE });
  await hub.sql(`INSERT INTO messaging.deliveries
      (id, channel, receiver_id, cause_id, organisation_id, state, attempts, created_at, gives_up_at)
    SELECT id, 'SMS', id, id, id, 'FAILED', 9, now(), now() FROM gen_random_uuid() id`);
  const figures = await scrape();
  expect(figures).toMatchObject({
    [lag('events')]: 2,
    [lag('seconds')]: 120,
    'kyukyu_queue_jobs{state="due"}': 1,
    'kyukyu_queue_jobs{state="scheduled"}': 1,
    'kyukyu_queue_jobs{state="running"}': 0,
    'kyukyu_deliveries{channel="SMS",state="failed"}': 1,
    'kyukyu_deliveries{channel="FHIR",state="failed"}': 0,
  });
  expect(figures.kyukyu_queue_oldest_due_seconds).toBeGreaterThanOrEqual(600);
});

test('the manual names every metric of ours, and no other', async () => {
  const manual = readFileSync(new URL('../../docs/operations.md', import.meta.url), 'utf8');
  const named = manual.match(/kyukyu_\w+/g).map((name) => name.replace(/_(count|bucket)$/, ''));
  const served = (await page()).match(/(?<=# TYPE )kyukyu_\w+/g);
  expect(new Set(named)).toEqual(
    new Set([...served, 'kyukyu_tls_certificate_expiry_timestamp_seconds']),
  );
});

test('without the database it still answers, and shows no old backlog', async () => {
  const name = new URL(hub.databaseUrl).pathname.slice(1);
  const onServer = (statement) => sql(process.env.KYUKYU_TEST_DATABASE_URL, statement);
  await onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await onServer(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${name}'`,
  );
  const figures = await scrape();
  await onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect(figures).toMatchObject({ kyukyu_database_up: 0, kyukyu_open_sockets: 0 });
  expect(Object.keys(figures).filter((series) => /queue|feed_lag/.test(series))).toEqual([]);
  await until(async () => (await scrape()).kyukyu_database_up === 1);
});

const GIVEN = '0123456789abcdef0123456789abcdef';
async function idFor(given) {
  const response = await fetch(`${hub.url}/healthz`, { headers: { 'x-request-id': given } });
  return response.headers.get('x-request-id');
}

test("a trusted proxy's request id is kept, unless it is malformed", async () => {
  expect(await idFor(GIVEN)).toBe(GIVEN);
  for (const given of ['taro-kakuu-1950-03-26', 'abc', 'a'.repeat(65)])
    expect(await idFor(given)).toMatch(/^[0-9a-f-]{36}$/);
});

describe('with a token, and a proxy elsewhere', () => {
  beforeAll(() => {
    Object.assign(hub.environment, {
      KYUKYU_METRICS_TOKEN: TOKEN,
      KYUKYU_TRUSTED_PROXIES: '192.0.2.0/24',
    });
    return hub.restart();
  });

  test('only that token reads the metrics', async () => {
    const statuses = [undefined, hub.admin.token, TOKEN].map(async (token) => {
      const headers = token && { authorization: `Bearer ${token}` };
      return (await fetch(`${hub.url}/metrics`, { headers })).status;
    });
    expect(await Promise.all(statuses)).toEqual([401, 401, 200]);
  });

  test("a client's own request id is not believed", async () => {
    expect(await idFor(GIVEN)).not.toBe(GIVEN);
  });
});
