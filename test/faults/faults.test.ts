import { useCommand } from '../support/command.ts';
import { patiently } from '../support/until.ts';
import { Cluster, GATEWAYS, PATIENTS } from './cluster.ts';
import { Load } from './load.ts';
import { startWebhook } from './partners.ts';
import { brokenPromises, observe } from './promises.ts';
import { openRegion } from './region.ts';
import { expectUsableScreens } from './screens.ts';

let region, load;
// Before the command's own clean-up, which removes PostgreSQL's files.
afterAll(async () => {
  await region?.close();
  await cluster.close();
});
const cluster = new Cluster(useCommand());
beforeAll(async () => {
  await cluster.open();
  region = await openRegion(cluster);
  load = new Load(region);
});
beforeEach(() => cluster.startMissing());

/** Events and deliveries follow their writes, so they are waited for. */
async function expectPromisesKept() {
  let broken;
  const areKept = async () =>
    (broken = brokenPromises(load.ledger, await observe(cluster, region))).length === 0;
  await patiently(areKept).catch((error) => broken?.length || Promise.reject(error));
  expect(broken.slice(0, 10)).toEqual([]);
}

/** Holds writes in their COMMIT until one of them has come through this process. */
async function holdWriteIn(name) {
  const isThere = (waiters) =>
    waiters.includes(name) || [...load.pending].some(({ via }) => via === cluster.urlOf(name));
  for (;;) {
    const { waiters, release } = await cluster.holdCommits('patients', (names) =>
      load.isStuckAt(names.filter((each) => PATIENTS.includes(each))),
    );
    if (isThere(waiters)) return release;
    await release();
    await load.progress();
  }
}

async function killInCommit(name) {
  const release = await holdWriteIn(name);
  await cluster.stop(name, 'SIGKILL');
  await release();
}

test('kill -9 of a gateway, whose writes commit without an answer', async () => {
  const connections = region.subscribers[0].connections;
  await load.during(() => killInCommit('gateway1'));
  await expectPromisesKept();
  expect(load.failures.splice(0)).toContain('NO_ANSWER');
  expect(region.subscribers[0].connections).toBeGreaterThan(connections);
});

test('kill -9 of one replica of a subgraph, in its COMMIT, fails no request', async () => {
  load.failures = [];
  await load.during(() => killInCommit('patients1'));
  await expectPromisesKept();
  expect(load.failures).toEqual([]);
});

test('kill -9 of the only process of directory, hospitals and messaging', async () => {
  load.failures = [];
  await load.during(async () => {
    const { release } = await cluster.holdCommits('answers', (names) =>
      names.includes('essentials'),
    );
    await cluster.stop('essentials', 'SIGKILL');
    await release();
    await cluster.start('essentials');
  });
  await expectPromisesKept();
  expect(load.failures).toContain('SUBGRAPH_UNAVAILABLE');
});

test('kill -9 of the worker, while webhooks and an EMR are yet to answer', async () => {
  const { department, hospitals, partners } = region;
  await load.during(async () => {
    for (const partner of partners) partner.hold();
    await patiently(() => department.webhook.held && hospitals.some(({ emr }) => emr.held));
    await cluster.stop('worker', 'SIGKILL');
    for (const partner of partners) partner.release();
  });
  expect(await cluster.sql('SELECT FROM jobs.jobs WHERE locked_at IS NOT NULL')).not.toEqual([]);
  await cluster.start('worker');
  await expectPromisesKept();
});

test('kill -9 of PostgreSQL, with writes in their COMMIT and every job slot in use', async () => {
  const slow = await startWebhook();
  const webhooks = [];
  for (const owner of [region.department, ...region.hospitals]) {
    for (let count = 0; count < 8; count++) {
      const { webhook } = await owner.mutate('webhookCreate', { url: slow.url }, 'webhook { id }');
      webhooks.push([owner, webhook.id]);
    }
  }
  load.failures = [];
  await load.during(async () => {
    slow.hold();
    await patiently(() => slow.held >= 16);
    for (const [owner, webhookId] of webhooks) await owner.mutate('webhookDelete', { webhookId });
    const release = await holdWriteIn('patients1');
    await cluster.killPostgres();
    slow.release();
    await release();
  });
  await slow.stop();
  await expectPromisesKept();
  expect(load.failures).toContain('INTERNAL_SERVER_ERROR');
  const durability =
    "SELECT current_setting('fsync') AS a, current_setting('synchronous_commit') AS b";
  expect(await cluster.sql(durability)).toEqual([{ a: 'on', b: 'on' }]);
});

test('LISTEN connections that are terminated are opened again', async () => {
  const listeners = () =>
    cluster.sql("SELECT pid FROM pg_stat_activity WHERE query LIKE 'LISTEN%'");
  await load.during(async () => {
    const pids = (await listeners()).map(({ pid }) => pid);
    expect(pids.length).toBeGreaterThanOrEqual(Object.keys(cluster.running).length);
    await cluster.sql('SELECT pg_terminate_backend(pid) FROM unnest($1::int[]) pid', [pids]);
    const renewed = async () => (await listeners()).filter(({ pid }) => !pids.includes(pid));
    await patiently(async () => (await renewed()).length >= pids.length);
  });
  await expectPromisesKept();
});

test('LISTEN connections that fall silent lose nothing, and are replaced', async () => {
  await load.during(() => cluster.relay.silenceListeners());
  await expectPromisesKept();
  await patiently(() => cluster.relay.listeners() >= [...GATEWAYS, 'worker'].length);
  cluster.relay.cutSilent();
});

test('a subscriber that stops reading is dropped, holds up nobody, and catches up', async () => {
  const [stalled, other] = region.subscribers;
  await load.during(async () => {
    const { socket } = stalled;
    socket.pause();
    await load.progress();
    await patiently(() => other.events.length > stalled.events.length || socket !== stalled.socket);
    // A socket that is not read learns of its end only by writing.
    await patiently(() => socket.readyState !== socket.OPEN || socket.ping());
  });
  await expectPromisesKept();
});

test('a replica that hangs in its COMMIT is passed over, and repeats nothing when it wakes', async () => {
  load.failures = [];
  await load.during(async () => {
    const release = await holdWriteIn('patients2');
    cluster.signal('patients2', 'SIGSTOP');
    await release();
    await patiently(() => load.failures.length > 0);
    await load.progress().finally(() => cluster.signal('patients2', 'SIGCONT'));
  });
  await expectPromisesKept();
});

test('with heli and guidance hung, and then dead, crews place patients from the console', async () => {
  const [[crew], [hospital]] = [region.crews, region.hospitals];
  const placeFromConsole = () =>
    load.place(crew, (patient) => expectUsableScreens(crew, hospital, patient));
  load.failures = [];
  await load.during(async () => {
    cluster.signal('extras', 'SIGSTOP');
    await placeFromConsole().finally(() => cluster.stop('extras', 'SIGKILL'));
    await placeFromConsole();
  });
  await expectPromisesKept();
  expect(load.failures).toEqual([]);
});

test('a rolling restart of two gateways and two replicas of a subgraph fails no request', async () => {
  load.failures = [];
  await load.during(async () => {
    for (const name of [...GATEWAYS, ...PATIENTS]) {
      const release = await holdWriteIn(name);
      const ended = cluster.stop(name, 'SIGTERM');
      await patiently(async () => (await cluster.probe(name)) !== 200);
      cluster.inRotation.delete(name);
      await patiently(async () => (await cluster.probe(name)) === undefined);
      await release();
      expect((await ended).status).toBe(0);
      await cluster.start(name);
    }
  });
  await expectPromisesKept();
  expect(load.failures).toEqual([]);
});

test('at the end, every reaction has caught up and no job is left', async () => {
  const behind = `SELECT FROM platform.reactions JOIN platform.feeds ON feed = feeds.name WHERE position < head
    UNION ALL SELECT FROM jobs.jobs`;
  await patiently(async () => (await cluster.sql(behind)).length === 0);
  await expectPromisesKept();
});

test.each([
  ['rows of', (_, { patients }) => patients.push({ ...patients[0], id: 'another' })],
  ['rows of', (_, { patients }) => patients.pop()],
  ['answers for', (_, { answers }) => answers[0].version++],
  ['events of', (_, { events }) => events.push(events[0])],
  ['winners of', ([first]) => (first.winners = first.willing)],
  ['subscriber 0', (_, { subscribers: [{ events }] }) => events.splice(3, 1)],
  ['subscriber 0', (_, { subscribers: [{ events }] }) => events.push(events.at(-1))],
  ['subscriber 0', (_, { subscribers: [{ events }] }) => events.unshift(...events.splice(1, 1))],
  ['notices of', (_, { webhooks }) => webhooks.shift()],
  ['EMRs that hold', (_, { emrs: [one, other] }) => one.numbers.push(...other.numbers)],
])('the checks notice damage %#: %s', async (complaint, damage) => {
  const [ledger, observed] = JSON.parse(
    JSON.stringify([load.ledger, await observe(cluster, region)]),
  );
  expect(brokenPromises(ledger, observed)).toEqual([]);
  damage(ledger, observed);
  expect(brokenPromises(ledger, observed)).toContainEqual(expect.stringMatching(`^${complaint}`));
});
