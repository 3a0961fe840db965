import assert from 'node:assert/strict';
import { requestsPerSecond, withConnections } from './load.ts';
import { median, type Figures, type Measure } from './measure.ts';
import { withNation } from './nation.ts';
import { board, patient, type Operation } from './operations.ts';
import { seedPatients, STORED, type Reader } from './patients.ts';
import { startPeers, type Side } from './routers.ts';

const SIDES = ['hub', 'apollo', 'hive', 'limit'] as const;
const FULL = { warmUp: 15, rounds: 5, seconds: 3 };
const QUICK = { warmUp: 4, rounds: 3, seconds: 1.5 };

type Name = (typeof SIDES)[number];

async function compare(
  sides: Record<Name, Side>,
  operation: Operation,
  readers: Reader[],
  { warmUp, rounds, seconds }: typeof FULL,
): Promise<Figures> {
  let expected: unknown;
  const run = (name: Name, duration: number): Promise<number> =>
    withConnections(sides[name][0].url, operation, readers, (connections) => {
      const results = connections.map(({ result }) => result);
      assert.deepEqual(results, (expected ??= results), `${name} answers otherwise than the hub`);
      return requestsPerSecond(connections, duration);
    });

  for (const name of SIDES) await run(name, warmUp);
  const rates: Record<Name, number[]> = { hub: [], apollo: [], hive: [], limit: [] };
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? SIDES.toReversed() : SIDES)
      rates[name].push(await run(name, seconds));
  }
  const over = (name: Name): number => median(rates.hub) / median(rates[name]);
  return {
    vsApollo: over('apollo'),
    vsHive: over('hive'),
    vsLimit: over('limit'),
    ...Object.fromEntries(SIDES.map((name) => [`${name}PerSecond`, median(rates[name])])),
  };
}

/** Board and Patient through the hub and through each peer, on one database. */
export const throughput: Measure = (quick) => {
  const plan = quick ? QUICK : FULL;
  if (quick) {
    const runs = ({ rounds, seconds }: typeof FULL): string => `${rounds} runs of ${seconds} s`;
    console.log(`Quick: ${runs(QUICK)} for each side, not ${runs(FULL)}, on the same data.`);
  }
  return withNation(async (nation) => {
    const readers = await seedPatients(nation, STORED);
    const sides = { hub: [nation.hub] satisfies Side, ...(await startPeers(nation)) };
    return {
      board: await compare(sides, board, readers, plan),
      patient: await compare(sides, patient, readers, plan),
    };
  });
};
