// Lists of landing points have no lasting IDs, so a point is recognised by its name and place.
import { randomUUID } from 'node:crypto';
import { lockName, type Database } from '../../../platform/database/database.ts';
import { updateRows } from '../../../platform/database/rows.ts';
import { problemsOf } from '../../../platform/input.ts';
import { kilometresBetween, positionOf } from '../../../platform/japan.ts';
import type { Language, Problem } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import type { LandingPointsImportPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { columnsOf, details, PLAIN } from './keep.ts';
import { LandingPoints, type LandingPoint } from './tables.ts';

type Point = Partial<LandingPoint> & { row?: number };

const SAME_SITE_KM = 0.3;
const ROWS_AT_ONCE = 500;

const plain = (text?: string | null): string => (text ?? '').normalize('NFKC').replace(/\s/g, '');

function isSameSite(a: Point, b: Point): boolean {
  const [here, there] = [a, b].map(({ latitude = null, longitude = null }) =>
    positionOf({ latitude, longitude }),
  );
  if (here && there && kilometresBetween(here, there) < SAME_SITE_KM) return true;
  if (a.address && b.address) return plain(a.address) === plain(b.address);
  return !here && !there && (a.municipalityCode ?? null) === (b.municipalityCode ?? null);
}

/** Failing the same site, the town's only other point of that name has had its place corrected. */
function recognise(namesakes: Point[], given: Point): Point | undefined {
  const { municipalityCode: code } = given;
  const possible = namesakes.filter((each) => !code || (each.municipalityCode ?? code) === code);
  const inTown = possible.filter((each) => code && each.municipalityCode === code);
  const [only] = inTown.length === 1 ? inTown : [];
  return possible.find((each) => isSameSite(each, given)) ?? (only?.row ? undefined : only);
}

function planImport(
  known: Point[],
  records: readonly Schema.LandingPointRecordInput[],
  language: Language,
): { report: Schema.ImportReport; created: Point[]; updated: Point[] } {
  const byName = new Map<string, Point[]>();
  const namesakesOf = ({ name }: Point): Point[] =>
    byName.get(plain(name)) ?? byName.set(plain(name), []).get(plain(name)) ?? [];
  for (const point of known) namesakesOf(point).push(point);
  const [created, updated]: [Point[], Point[]] = [[], []];
  const [rejected, warnings]: [Schema.ImportNote[], Schema.ImportNote[]] = [[], []];
  const note = (row: number, { code, field, text }: Problem): Schema.ImportNote => ({
    row,
    code,
    field,
    message: text[language],
  });
  let unchanged = 0;

  for (const { row, ...record } of records) {
    // A blank never erases what is known.
    const { data, error } = details.safeParse(
      Object.fromEntries(Object.entries(record).filter(([, value]) => value != null)),
    );
    if (!data) {
      rejected.push(note(row, problemsOf(error)[0]));
      continue;
    }
    const columns = Object.entries(columnsOf(data)).filter(([, value]) => value != null);
    const given: Point = Object.fromEntries(columns);
    const point = recognise(namesakesOf(given), given);
    if (point?.row) {
      rejected.push(note(row, { ...messages.DUPLICATE_ROW(point.row), field: ['name'] }));
      continue;
    }
    if (!(given.latitude ?? point?.latitude))
      warnings.push(note(row, { ...messages.POSITION_UNKNOWN(), field: ['position'] }));
    if (!point) {
      created.push({ ...PLAIN, ...given, id: randomUUID() });
      namesakesOf(given).push({ ...given, row });
    } else if (columns.every(([name, value]) => point[name as keyof Point] === value)) unchanged++;
    else updated.push({ ...given, id: point.id });
    if (point) Object.assign(point, given, { row });
  }
  return {
    created,
    updated,
    report: { created: created.length, updated: updated.length, unchanged, rejected, warnings },
  };
}

export async function importLandingPoints(
  context: WriteContext,
  { records, dryRun }: Schema.LandingPointsImportInput,
): Promise<LandingPointsImportPayload> {
  const plan = async (db: Database): Promise<ReturnType<typeof planImport>> =>
    planImport(
      await db.find(LandingPoints, { order: { serial: 'ASC' } }),
      records,
      context.language,
    );
  if (dryRun) return { report: (await plan(context.db)).report };
  return context.write(async ({ db }) => {
    await lockName(db, 'landing points import');
    const { report, created, updated } = await plan(db);
    for (let from = 0; from < created.length; from += ROWS_AT_ONCE)
      await db.insert(LandingPoints, created.slice(from, from + ROWS_AT_ONCE));
    for (const { id, ...columns } of updated) await updateRows(db, LandingPoints, { id }, columns);
    return { report };
  });
}
