import { table } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

export interface Instructor {
  departmentId: string;
  /** Their account's id. */
  id: string;
  serial: number;
  name: string;
  qualification: Schema.InstructorQualification | null;
}

export const Instructors = table<Instructor>(
  'guidance.instructors',
  { departmentId: 'uuid', id: 'uuid', serial: 'serial', name: 'text', qualification: 'text' },
  ['departmentId', 'id'],
);
