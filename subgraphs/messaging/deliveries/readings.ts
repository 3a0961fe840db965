import type { Reading } from '../../../platform/monitoring/readings.ts';

export const unmadeDeliveries: Reading = {
  name: 'kyukyu_deliveries',
  help: 'Deliveries that are still being tried, and those that were given up.',
  labels: ['channel', 'state'],
  sql: `SELECT channel, lower(state) AS state, coalesce(count, 0) AS value
    FROM unnest('{FHIR,SMS,WEBHOOK}'::text[]) channel
    CROSS JOIN unnest('{PENDING,FAILED}'::text[]) state
    LEFT JOIN (SELECT channel, state, count(*) FROM messaging.deliveries
      WHERE state IN ('PENDING', 'FAILED') GROUP BY 1, 2) found USING (channel, state)`,
};
