import { runChores } from '../../platform/background/chores.ts';
import { enqueue, migrateJobs, startWorkers } from '../../platform/background/jobs.ts';
import { registerReactions, startReactions } from '../../platform/background/reactions.ts';
import { useHub } from '../support/hub.ts';
import { until } from '../support/until.ts';

const hub = useHub({ shape: 'whole' });

/** Work that fails the first time, and the request id of each try. */
function failingOnce() {
  const tries = [];
  async function work({ requestId }) {
    if (tries.push(requestId) === 1) throw new Error('it failed');
  }
  return { tries, work };
}

const linesOf = (requestId) =>
  hub.logLines.map((line) => JSON.parse(line)).filter((line) => line.requestId === requestId);

test("a chore's failure is logged under the request id of its calls", async () => {
  const { tries, work } = failingOnce();
  await runChores(hub.services, [work, work]);
  expect(tries.map(linesOf)).toMatchObject([[{ level: 'error', chore: 'work' }], []]);
});

test("a job's failure is logged under the request id of its calls", async () => {
  const { tries, work } = failingOnce();
  await migrateJobs(hub.databaseUrl, hub.services.log);
  await enqueue(hub.services.db, 'invented', {});
  const stop = await startWorkers(hub.services, hub.databaseUrl, [{ name: 'invented', run: work }]);
  await until(() => tries.length > 0);
  await stop();
  expect(linesOf(tries[0])).toMatchObject([{ level: 'error', task: 'invented' }]);
});

test("a reaction's failure is logged under the request id of its calls, and the event is tried again", async () => {
  const { tries, work } = failingOnce();
  const { crew } = await hub.region();
  const reaction = { name: 'invented', feed: 'patients', handle: work };
  await registerReactions(hub.services, [reaction]);
  await crew.register();
  const stop = startReactions(hub.services, [reaction]);
  await until(() => tries.length === 2);
  await stop();
  expect(tries.map(linesOf)).toMatchObject([[{ level: 'error', reaction: 'invented' }], []]);
});
