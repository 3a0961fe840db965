import { sqlMigration } from '../../../platform/database/migrate.ts';

export const followIncidents = sqlMigration(
  'FollowIncidents1798146000000',
  `
  ALTER TABLE guidance.logs
    ADD incident_version integer,
    ADD incident_closed_at timestamptz,
    ADD follows_call boolean NOT NULL DEFAULT false,
    ADD ended_automatically boolean NOT NULL DEFAULT false,
    ADD voided_at timestamptz;
  UPDATE guidance.logs SET follows_call = true
    WHERE protocol_key IS NOT NULL AND NOT EXISTS
      (SELECT FROM guidance.revisions WHERE log_id = logs.id AND 'calledAt' = ANY(fields));
  CREATE INDEX ON guidance.logs (department_id, serial) WHERE state = 'OPEN';

  ALTER TABLE guidance.entries ADD before_dispatch boolean NOT NULL DEFAULT false;

  ALTER TABLE guidance.drills ADD trainer_id uuid;
  CREATE INDEX ON guidance.drills (trainee_id, started_at);
  `,
);
