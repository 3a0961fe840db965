import { z } from 'zod';
import { parseInput, text } from '../../../platform/input.ts';
import { municipalityOf, type Municipality } from '../../../platform/municipality.ts';
import type { Context } from '../../../platform/services.ts';
import type { QueryMunicipalitiesNamedInArgs } from '../schema.generated.ts';

export async function municipalitiesNamedIn(
  { db }: Context,
  args: QueryMunicipalitiesNamedInArgs,
): Promise<Municipality[]> {
  const given = parseInput(z.object({ text: text(200) }), args);
  const rows = await db.query<{ code: string; name: string }[]>(
    'SELECT code, name FROM hospitals.municipalities WHERE strpos($1, name) > 0 ORDER BY code',
    [given.text ?? ''],
  );
  return rows.map(municipalityOf);
}
