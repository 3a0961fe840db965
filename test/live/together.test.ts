// What an event's subscribers share in one process, and what stays each one's own.
import { OpenSockets } from '../../gateway/live/open-sockets.ts';
import { authenticate } from '../../platform/access/sessions.ts';
import { registerReactions, startReactions } from '../../platform/background/reactions.ts';
import { appendEvents } from '../../platform/events/feed.ts';
import { follow } from '../../platform/events/follow.ts';
import { placeOf } from '../../platform/events/cursor.ts';
import { actingAs } from '../../platform/services.ts';
import { loadPatient } from '../../subgraphs/patients/record/load.ts';
import { postForm } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { until } from '../support/until.ts';

const hub = useHub({ shape: 'whole' });

const EVENTS = `subscription ($after: String) { patientEvents(after: $after) {
  kind patient { identity { name } crew { name } }
} }`;

test('callers who ask at one moment are each judged by their own rights', async () => {
  const [near, far] = [await hub.region(), await hub.region()];
  const [ours, theirs] = [await near.crew.register(), await far.crew.register()];
  const sights = [
    [near.crew, [ours.id, null]],
    [near.hospital, [ours.id, null]],
    [near.dispatcher, [ours.id, null]],
    [far.crew, [null, theirs.id]],
    [far.hospital, [null, theirs.id]],
    [await hub.client('FIRE_DEPARTMENT', near.departmentId, ['identity:read']), [null, null]],
    [await hub.client('EMR', near.hospital.id), [null, null]],
    [hub.admin, [null, null]],
  ];
  const asks = [];
  for (const [{ token }] of sights) {
    const actor = await authenticate(hub.services, token);
    asks.push({ actor, patientId: ours.id }, { actor, patientId: theirs.id });
  }
  const seen = await Promise.all(
    asks.map(({ actor, patientId }) => loadPatient(actingAs(hub.services, actor), patientId)),
  );
  expect(seen.map((patient) => patient?.id ?? null)).toEqual(sights.flatMap(([, ids]) => ids));
});

test('an event costs no more statements for six hospitals than for one', async () => {
  async function statementsFor(count) {
    const { crew, hospitals } = await hub.region({ hospitals: count });
    const after = await crew.cursor();
    const all = hospitals.map((hospital) => hospital.subscribe(EVENTS, { after }));
    const tell = async () => {
      await crew.register({ identity: IDENTITY });
      for (const live of all) await live.take(1);
    };
    await tell();
    const statements = await hub.statementsOf(tell);
    await Promise.all(all.map((live) => live.close()));
    // The slow poll checks sessions at moments of its own.
    return statements.filter((statement) => !statement.includes('platform.sessions')).length;
  }
  expect(await statementsFor(6)).toBe(await statementsFor(1));
});

test('a reader that falls behind by more than it may hold gets each event once, in order', async () => {
  const { db, watchers } = hub.services;
  const { hospital } = await hub.region();
  const audience = ['one key', 'another'];
  const publish = (kinds) =>
    appendEvents(
      db,
      kinds.map((kind) => ({ feed: 'patients', kind, data: {}, audience })),
      hub.clock.now(),
    );
  const reader = follow(hub.services, placeOf('patients', await hospital.cursor()), audience);
  await publish(['first']);
  expect((await reader.next()).value.kind).toBe('first');

  const kinds = Array.from({ length: 250 }, (_, index) => `event ${index}`);
  let passed;
  const unwatch = watchers.watch('patients', audience, (event) => (passed = event?.kind));
  await publish(kinds);
  await until(() => passed === kinds.at(-1));
  await publish(['last']);
  const read = [];
  while (read.at(-1) !== 'last') read.push((await reader.next()).value.kind);
  expect(read).toEqual([...kinds, 'last']);
  unwatch();
  await reader.return();
});

test('no event gets out after a change of rights that nothing announced', async () => {
  const { crew, hospital } = await hub.region();
  const live = hospital.subscribe(EVENTS, { after: await hospital.cursor() });
  await crew.register();
  await live.take(1);
  await hub.sql('UPDATE platform.standings SET area_code = $2 WHERE organisation_id = $1', [
    hospital.id,
    await hub.area(),
  ]);
  await crew.register();
  expect(await live.closed).toBe(4403);
  expect(live.received.filter(({ data }) => data)).toEqual([]);
});

test('a reaction handles unrelated events side by side, and related ones in turn', async () => {
  const steps = [];
  const reaction = {
    name: 'side by side',
    feed: 'patients',
    sideBySide: true,
    async handle({ db }, { kind }) {
      steps.push(`begin ${kind}`);
      await db.query('SELECT 1');
      steps.push(`end ${kind}`);
    },
  };
  await registerReactions(hub.services, [reaction]);
  const audiences = { first: ['a'], unrelated: ['b'], related: ['c', 'a'] };
  await appendEvents(
    hub.services.db,
    Object.entries(audiences).map(([kind, audience]) => ({
      feed: 'patients',
      kind,
      data: {},
      audience,
    })),
    hub.clock.now(),
  );
  const stop = startReactions(hub.services, [reaction]);
  await until(() => steps.length === 6);
  await stop();
  expect(steps.slice(0, 2)).toEqual(['begin first', 'begin unrelated']);
  expect(steps.slice(4)).toEqual(['begin related', 'end related']);
});

test.each([
  ['signs out', ({ token }) => postForm(hub, '/oauth/revoke', { token })],
  [
    'is disabled',
    (user) => hub.admin.mutate('userUpdate', { userId: user.accountId, disabled: true }),
  ],
])(
  'the sockets of a user who %s close without waiting for the round of all sockets',
  async (_, end) => {
    const user = await hub.user('ADMIN');
    const withoutRounds = (topic, listener) =>
      hub.services.wakeups.on(topic, (id) => id && listener(id));
    const sockets = new OpenSockets({ ...hub.services, wakeups: { on: withoutRounds } });
    const closes = [];
    const socket = {
      readyState: 1,
      OPEN: 1,
      once: () => undefined,
      close: (code) => closes.push(code),
    };
    expect(await sockets.signIn(socket, user.token)).toBe(true);
    await end(user);
    await until(() => closes.length > 0);
    expect(closes[0]).toBe(4403);
  },
);
