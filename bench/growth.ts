import { withConnections } from './load.ts';
import { median, milliseconds, type Measure } from './measure.ts';
import { withNation, type Nation } from './nation.ts';
import { board } from './operations.ts';
import { seedPatients } from './patients.ts';

const FEW = 10_000;
const MANY = 1_000_000;
const WARM_UP = 300;

/** Times one board, by the next reader in turn. */
type TimeBoard = () => Promise<number>;

function withStored<Result>(
  count: number,
  work: (time: TimeBoard) => Promise<Result>,
): Promise<Result> {
  return withNation(async (nation: Nation) =>
    withConnections(nation.hub.url, board, await seedPatients(nation, count), (connections) => {
      let turn = 0;
      return work(() =>
        milliseconds(async () => connections[turn++ % connections.length]?.askAgain()),
      );
    }),
  );
}

/** Two hubs, one with a hundred times the other's history, are asked for a board by turns. */
export const growth: Measure = (quick) => {
  const [many, requests] = quick ? [MANY / 10, 400] : [MANY, 2000];
  if (quick) console.log(`Quick: growth to a tenth of the ${MANY} patients.`);
  return withStored(many, (timeMany) =>
    withStored(FEW, async (timeFew) => {
      const times: [number, number][] = [];
      while (times.length < WARM_UP + requests) times.push([await timeFew(), await timeMany()]);
      const medianOf = (side: 0 | 1): number =>
        median(times.slice(WARM_UP).map((pair) => pair[side]));
      const [fewMs, manyMs] = [medianOf(0), medianOf(1)];
      return { growth: manyMs / fewMs, boardLatency: { fewMs, manyMs, manyPatients: many } };
    }),
  );
};
