import { table } from '../../../platform/database/table.ts';

export interface Training {
  id: string;
  serial: number;
  departmentId: string;
  itemKey: string;
  startedAt: Date;
  endedAt: Date;
  lecturerId: string;
  participantIds: string[];
  content: string | null;
  recordedAt: Date;
}

export const Trainings = table<Training>('guidance.trainings', {
  id: 'uuid',
  serial: 'serial',
  departmentId: 'uuid',
  itemKey: 'text',
  startedAt: 'timestamptz',
  endedAt: 'timestamptz',
  lecturerId: 'uuid',
  participantIds: 'uuid[]',
  content: 'text',
  recordedAt: 'timestamptz',
});
