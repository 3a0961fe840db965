import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createBoundaries = sqlMigration(
  'CreateBoundaries1797725100000',
  `
  CREATE TABLE hospitals.municipalities (
    code text PRIMARY KEY,
    name text NOT NULL,
    digest text NOT NULL,
    -- Rises with each import. Where two imports overlap, the later wins.
    edition integer NOT NULL,
    -- A point well inside its land.
    latitude float8 NOT NULL,
    longitude float8 NOT NULL
  );

  CREATE TABLE hospitals.boundaries (
    code text NOT NULL REFERENCES hospitals.municipalities ON DELETE CASCADE,
    bounds box NOT NULL,
    -- The polygons' longitudes are multiplied by this, so that a unit is as long east as north.
    scale float8 NOT NULL,
    outline polygon NOT NULL,
    holes polygon[] NOT NULL
  );
  CREATE INDEX ON hospitals.boundaries (code);
  CREATE INDEX ON hospitals.boundaries USING gist (bounds);
  `,
);
