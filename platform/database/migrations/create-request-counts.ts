import { sqlMigration } from '../migrate.ts';

// The columns are rate-limiter-flexible's. A count lasts a minute, so a crash may as well lose it.
export const createRequestCounts = sqlMigration(
  'CreateRequestCounts1797724800100',
  `CREATE UNLOGGED TABLE platform.request_counts (
    key text PRIMARY KEY,
    points integer NOT NULL,
    expire bigint NOT NULL
  )`,
);
