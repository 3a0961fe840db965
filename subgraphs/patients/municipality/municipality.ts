// Looked up when it is read, so that no registration depends on the boundaries, and stored only
// when the position goes.
import { batched } from '../../../platform/graph/batch.ts';
import { askByPage } from '../../../platform/graph/lookups.ts';
import { positionOf, type Coordinates, type Position } from '../../../platform/japan.ts';
import { municipalityOf, type Municipality } from '../../../platform/municipality.ts';
import type { Context } from '../../../platform/services.ts';
import type { Patient } from '../record/tables.ts';

type Kept = Pick<Patient, 'municipalityCode' | 'municipalityName'>;
type Found = { code: string; name: string } | null;

const AT = `query ($keys: [PositionInput!]!) {
  found: municipalitiesAt(positions: $keys) { code name }
}`;

const loadAt = batched<Found, Position>((context, all) =>
  askByPage(context, AT, all, ({ found }: { found: Found[] }) => found),
);

/** Takes the record and not its id: whoever has been given the record sees its position too. */
export async function loadMunicipality(
  context: Context,
  record: Coordinates & Kept,
): Promise<Municipality | null> {
  const { municipalityCode: code, municipalityName: name } = record;
  if (code && name) return municipalityOf({ code, name });
  const position = positionOf(record);
  const found = position && (await loadAt(context, position));
  return found && municipalityOf(found);
}

/** For an erasure: looks up the records' municipalities beforehand, and gives the columns to keep. */
export function keptMunicipalities(context: Context): {
  prepare: (records: (Coordinates & Kept)[]) => Promise<void>;
  columnsOf: (record: Coordinates) => Kept;
} {
  const placeOf = ({ latitude, longitude }: Coordinates): string => `${latitude} ${longitude}`;
  let found = new Map<string, Municipality | null>();
  return {
    async prepare(records) {
      const looking = records.map(
        async (record) => [placeOf(record), await loadMunicipality(context, record)] as const,
      );
      // Erasure is due whether or not the municipality can be kept.
      found = new Map(
        await Promise.all(looking).catch((error: unknown) => {
          context.log.warn(
            { error, requestId: context.requestId },
            'positions are erased without their municipalities',
          );
          return [];
        }),
      );
    },
    columnsOf(record) {
      const { code = null, name = null } = found.get(placeOf(record)) ?? {};
      return { municipalityCode: code, municipalityName: name };
    },
  };
}
