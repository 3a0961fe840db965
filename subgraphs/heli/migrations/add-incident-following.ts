import { sqlMigration } from '../../../platform/database/migrate.ts';

export const addIncidentFollowing = sqlMigration(
  'AddIncidentFollowing1798146100000',
  `
  ALTER TABLE heli.missions
    ADD incident_adopted boolean NOT NULL DEFAULT false,
    ADD former_incident_ids uuid[] NOT NULL DEFAULT '{}',
    ADD followed jsonb,
    ADD incident_closed_at timestamptz,
    ADD presumed_patient_id uuid,
    ADD candidate_ids uuid[] NOT NULL DEFAULT '{}',
    ADD ruled_out_ids uuid[] NOT NULL DEFAULT '{}',
    ADD diverted_ids uuid[] NOT NULL DEFAULT '{}',
    ADD ends_patient boolean NOT NULL DEFAULT false;

  UPDATE heli.missions
  SET ruled_out_ids = former_patient_ids,
      incident_adopted = incident_id IS NOT NULL AND kind <> 'SCENE';
  `,
);
