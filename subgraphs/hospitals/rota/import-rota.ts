import { setImmediate as letOthersRun } from 'node:timers/promises';
import { IsNull } from 'typeorm';
import { groupBy } from '../../../platform/group-by.ts';
import { parseInput, requiredText, setOf, text } from '../../../platform/input.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { refusal, Refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { MedicalAreas } from '../areas/tables.ts';
import { departmentNamed } from '../capacity/departments.ts';
import { capacityEvent } from '../events/feed.ts';
import { messages } from '../messages.ts';
import type { ImportNote, ImportReport, RotaImportPayload } from '../models.ts';
import { Hospitals, type Hospital } from '../register/tables.ts';
import type * as Schema from '../schema.generated.ts';
import { RotaHospitals } from './matching.ts';
import {
  changingRota,
  overlap,
  requireShiftLength,
  shiftOf,
  shiftsDuring,
  times,
  type Duty,
} from './shifts.ts';
import { RotaShifts, type RotaShift } from './tables.ts';

const MAX_RECORDS = 20_000;
const ROWS_AT_ONCE = 500;

const rules = times.extend({
  institutionCode: text(20),
  name: text(200),
  area: text(50),
  departments: setOf(requiredText(50), 20).nullish(),
});

type Reader = Pick<Context, 'db' | 'actor' | 'clock'>;
type Line = { row: number; hospital: Hospital; duties: Duty[] };
type Plan = { report: ImportReport; shifts: RotaShift[]; changed: Set<Hospital> };

const keyOf = ({ hospitalId, department, startsAt }: Duty): string =>
  `${hospitalId} ${department} ${startsAt.getTime()}`;

function departmentOf(name: string): Schema.ClinicalDepartment {
  const department = departmentNamed(name);
  if (!department) throw refusal(messages.DEPARTMENT_UNKNOWN(name), 'departments');
  return department;
}

function lineOf(record: Schema.RotaRecordInput, known: RotaHospitals): Line {
  const { startsAt, endsAt, departments, ...naming } = parseInput(rules, record);
  requireShiftLength({ startsAt, endsAt });
  const hospital = known.find(naming);
  const each = departments?.length ? [...new Set(departments.map(departmentOf))] : [null];
  return {
    row: record.row,
    hospital,
    duties: each.map((department) => ({ hospitalId: hospital.id, department, startsAt, endsAt })),
  };
}

async function readLines(
  records: readonly Schema.RotaRecordInput[],
  known: RotaHospitals,
): Promise<{ lines: Line[]; rejected: ImportNote[]; rowOf: Map<string, number> }> {
  const lines: Line[] = [];
  const rejected: ImportNote[] = [];
  const rowOf = new Map<string, number>();
  for (const [index, record] of records.entries()) {
    if (index % ROWS_AT_ONCE === 0) await letOthersRun();
    try {
      const line = lineOf(record, known);
      const keys = line.duties.map(keyOf);
      const earlier = keys.map((key) => rowOf.get(key)).find((row) => row !== undefined);
      if (earlier !== undefined) throw refusal(messages.DUPLICATE_SHIFT(earlier));
      for (const key of keys) rowOf.set(key, line.row);
      lines.push(line);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      rejected.push({ ...error.problems[0], row: record.row });
    }
  }
  return { lines, rejected, rowOf };
}

async function planImport(
  reader: Reader,
  records: readonly Schema.RotaRecordInput[],
): Promise<Plan> {
  const { db, actor, clock } = reader;
  const inUse = { archivedAt: IsNull() };
  const hospitals = await db.findBy(Hospitals, inUse);
  const known = new RotaHospitals(hospitals, await db.findBy(MedicalAreas, inUse), actor);
  const { lines, rejected, rowOf } = await readLines(records, known);

  // A hospital that has no area is a rota of its own.
  const rotaOf = ({ id, areaCode }: Hospital): string => areaCode ?? id;
  const rotas = new Set(lines.map(({ hospital }) => rotaOf(hospital)));
  const peers = new Map(
    hospitals.filter((each) => rotas.has(rotaOf(each))).map((each) => [each.id, each]),
  );
  const peerOf = ({ hospitalId }: Duty): Hospital => peers.get(hospitalId) as Hospital;
  const slotOf = (duty: Duty): string => `${rotaOf(peerOf(duty))} ${duty.department}`;
  const spans = lines.flatMap(({ duties }) => duties.slice(0, 1));
  const stored = await shiftsDuring(reader, spans, [...peers.keys()]);
  const storedBy = new Map(stored.map((shift) => [keyOf(shift), shift]));
  const unlisted = groupBy(
    stored.filter((shift) => !rowOf.has(keyOf(shift))),
    slotOf,
  );

  const report: ImportReport = { created: 0, updated: 0, unchanged: 0, rejected, warnings: [] };
  const plan: Plan = { report, shifts: [], changed: new Set() };
  for (const { row, hospital, duties } of lines) {
    const added = duties.filter((duty) => !storedBy.has(keyOf(duty)));
    const differing = duties.filter(
      (duty) => storedBy.get(keyOf(duty))?.endsAt.getTime() !== duty.endsAt.getTime(),
    );
    if (added.length > 0) report.created++;
    else report[differing.length > 0 ? 'updated' : 'unchanged']++;
    for (const duty of differing) {
      plan.shifts.push(shiftOf(duty, storedBy.get(keyOf(duty)), clock.now()));
      plan.changed.add(hospital);
    }
    const [kept] = added.flatMap(
      (duty) => unlisted.get(slotOf(duty))?.find((shift) => overlap(shift, duty)) ?? [],
    );
    if (kept) report.warnings.push({ ...messages.SHIFT_KEPT(peerOf(kept).name), row });
  }
  return plan;
}

export async function importRota(
  context: WriteContext,
  { records, dryRun }: Schema.RotaImportInput,
): Promise<RotaImportPayload> {
  if (records.length > MAX_RECORDS) throw refusal(platform.TOO_MANY(MAX_RECORDS), 'records');
  if (dryRun) return { report: (await planImport(context, records)).report };
  return changingRota(context, async (tx) => {
    const { report, shifts, changed } = await planImport(tx, records);
    while (shifts.length > 0)
      await tx.db.upsert(RotaShifts, shifts.splice(0, ROWS_AT_ONCE), ['id']);
    for (const hospital of changed) tx.publish(capacityEvent('ROTA_CHANGED', hospital));
    return { report };
  });
}
