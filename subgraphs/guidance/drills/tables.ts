import { table } from '../../../platform/database/table.ts';

export interface Drill {
  id: string;
  serial: number;
  departmentId: string;
  incidentId: string;
  scenarioKey: string;
  traineeId: string;
  /** Whoever set it, and then whoever finished it. */
  trainerId: string | null;
  /** The trainer's scores, by checkpoint. */
  scores: Record<string, boolean>;
  startedAt: Date;
  finishedAt: Date | null;
}

export const Drills = table<Drill>('guidance.drills', {
  id: 'uuid',
  serial: 'serial',
  departmentId: 'uuid',
  incidentId: 'uuid',
  scenarioKey: 'text',
  traineeId: 'uuid',
  trainerId: 'uuid',
  scores: 'jsonb',
  startedAt: 'timestamptz',
  finishedAt: 'timestamptz',
});
