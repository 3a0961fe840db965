import { sqlMigration } from '../migrate.ts';

export const createRestores = sqlMigration(
  'CreateRestores1797724800110',
  `CREATE TABLE platform.restores (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    serial bigint GENERATED ALWAYS AS IDENTITY,
    taken_at timestamptz NOT NULL,
    restored_at timestamptz NOT NULL
  )`,
);
