import { lockName, type Database } from '../../../platform/database/database.ts';
import type { Position } from '../../../platform/japan.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import type { BoundariesImportPayload, ImportReport } from '../models.ts';
import type { BoundariesImportInput } from '../schema.generated.ts';
import { holds, innerPoint, middleLatitude, type Piece, type Ring } from './geometry.ts';
import { digestOf, readRecords, type Land, type Reading } from './read-records.ts';

type Known = Position & { code: string; name: string; digest: string; edition: number };

interface Plan {
  report: ImportReport;
  changed: Land[];
  abolished: string[];
  edition: number;
}

const label = ({ name, code }: Land | Known): string => `${name} (${code})`;

async function planImport(db: Database, { lands, rejected, incomplete }: Reading): Promise<Plan> {
  const stored = await db.query<Known[]>('SELECT * FROM hospitals.municipalities ORDER BY code');
  const unlisted = new Map(stored.map((known) => [known.code, known]));
  const report: ImportReport = { created: 0, updated: 0, unchanged: 0, rejected, warnings: [] };
  const changed: Land[] = [];
  for (const land of lands) {
    const known = unlisted.get(land.code);
    unlisted.delete(land.code);
    // Its good records alone could shrink a city to one of its islets.
    const kept = known && incomplete.has(land.code);
    if (kept) report.warnings.push({ ...messages.BOUNDARY_KEPT(label(land)), row: land.row });
    const same = kept || known?.digest === digestOf(land);
    report[same ? 'unchanged' : known ? 'updated' : 'created']++;
    if (!same) changed.push(land);
  }

  // Being left out is not enough, since a file may hold one prefecture or one city.
  const abolished: string[] = [];
  for (const known of unlisted.values()) {
    const successor = changed.find(({ pieces }) => pieces.some((piece) => holds(piece, known)));
    if (!successor || incomplete.has(known.code)) continue;
    abolished.push(known.code);
    const problem = messages.MUNICIPALITY_REPLACED(label(known), label(successor));
    report.warnings.push({ ...problem, row: successor.row });
  }
  const edition = stored.reduce((latest, known) => Math.max(latest, known.edition), 0) + 1;
  return { report, changed, abolished, edition };
}

function columnsOf(piece: Piece): object {
  const scale = Math.cos((middleLatitude(piece) * Math.PI) / 180);
  const polygon = (ring: Ring): string => `(${ring.map(([x, y]) => `(${x * scale},${y})`).join()})`;
  return {
    bounds: `(${piece.west},${piece.south}),(${piece.east},${piece.north})`,
    scale,
    outline: polygon(piece.outline),
    holes: piece.holes.map(polygon),
  };
}

async function store(db: Database, land: Land, edition: number): Promise<void> {
  const { latitude, longitude } = innerPoint(land.pieces);
  await db.query(
    `INSERT INTO hospitals.municipalities (code, name, digest, edition, latitude, longitude)
     VALUES ($1, $2, $3, $4, $5, $6)`,
    [land.code, land.name, digestOf(land), edition, latitude, longitude],
  );
  await db.query(
    `INSERT INTO hospitals.boundaries (code, bounds, scale, outline, holes)
     SELECT $1, * FROM json_to_recordset($2) AS piece (bounds box, scale float8, outline polygon, holes polygon[])`,
    [land.code, JSON.stringify(land.pieces.map(columnsOf))],
  );
}

export async function importBoundaries(
  context: WriteContext,
  { records, dryRun }: BoundariesImportInput,
): Promise<BoundariesImportPayload> {
  const reading = await readRecords(records);
  if (dryRun) return { report: (await planImport(context.db, reading)).report };
  return context.write(async ({ db }) => {
    await lockName(db, 'boundaries');
    const { report, changed, abolished, edition } = await planImport(db, reading);
    await db.query('DELETE FROM hospitals.municipalities WHERE code = ANY($1)', [
      [...abolished, ...changed.map(({ code }) => code)],
    ]);
    for (const land of changed) await store(db, land, edition);
    return { report };
  });
}
