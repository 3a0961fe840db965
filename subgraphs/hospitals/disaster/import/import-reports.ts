import { setImmediate as letOthersRun } from 'node:timers/promises';
import { In, MoreThanOrEqual } from 'typeorm';
import type { Transaction, WriteContext } from '../../../../platform/writes/write.ts';
import type { DisasterReportsImportPayload } from '../../models.ts';
import { Hospitals } from '../../register/tables.ts';
import type { DisasterReportsImportInput } from '../../schema.generated.ts';
import { isDrilling } from '../modes/modes.ts';
import { changingPrefecture, prefectureOf } from '../office.ts';
import { saveReports } from '../reports/reports.ts';
import { readDetailsUpTo } from '../reports/stated-need.ts';
import { Reports } from '../tables.ts';
import { History } from './history.ts';
import { PrefectureHospitals } from './matching.ts';
import { ReportsPlan } from './plan.ts';

const RECORDS_AT_ONCE = 200;

async function eachInTurn<Item>(
  items: readonly Item[],
  handle: (item: Item) => void,
): Promise<void> {
  for (const [index, item] of items.entries()) {
    handle(item);
    if (index % RECORDS_AT_ONCE === 0) await letOthersRun();
  }
}

async function planImport(
  { db, actor, now }: Pick<Transaction, 'db' | 'actor' | 'now'>,
  { records, drill }: DisasterReportsImportInput,
): Promise<ReportsPlan> {
  const prefectureCode = prefectureOf(actor);
  const plan = new ReportsPlan(
    new PrefectureHospitals(prefectureCode, await db.findBy(Hospitals, { prefectureCode })),
    drill ?? (await isDrilling({ db, actor })),
    now,
  );
  await eachInTurn(records, (record) => plan.read(record));

  const incoming = [...plan.incoming.values()];
  const earliest = incoming.reduce(
    (at, { given }) => (given.reportedAt < at ? given.reportedAt : at),
    now,
  );
  const known = await db.findBy(Reports, {
    hospitalId: In([...new Set(incoming.map(({ given }) => given.hospitalId))]),
    reportedAt: MoreThanOrEqual(earliest),
  });
  const history = new History(
    known,
    await readDetailsUpTo(
      db,
      known.map(({ id }) => id),
    ),
  );
  await eachInTurn(incoming, ({ row, given }) => plan.settle(row, given, history));
  return plan;
}

export async function importReports(
  context: WriteContext,
  input: DisasterReportsImportInput,
): Promise<DisasterReportsImportPayload> {
  if (input.dryRun) {
    const { report, drill } = await planImport({ ...context, now: context.clock.now() }, input);
    return { report, drill };
  }
  return changingPrefecture(context, async (tx) => {
    const { report, drill, reports } = await planImport(tx, input);
    await saveReports(tx, reports);
    return { report, drill };
  });
}
