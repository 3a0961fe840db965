import { Drills } from './drills/tables.ts';
import { Instructors } from './instructors/tables.ts';
import { Entries, Logs, Revisions } from './logs/tables.ts';
import { Adoptions, Protocols } from './protocols/tables.ts';
import { Reviews } from './reviews/tables.ts';
import { Trainings } from './training/tables.ts';

export const tables = [
  Drills,
  Instructors,
  Logs,
  Entries,
  Revisions,
  Protocols,
  Adoptions,
  Reviews,
  Trainings,
];
