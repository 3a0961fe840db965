import { ageAndSex } from '../../words/patient.ts';
import type { PatientView } from './view.ts';

type Person = Pick<PatientView, 'age' | 'ageIsEstimated' | 'sex'> & {
  identity?: { name: string | null; nameKana: string | null } | null;
};

export const nameOf = ({ identity }: Person): string | null | undefined =>
  identity?.name ?? identity?.nameKana;

/** PA-000123 架空 太郎 76歳 男性: for a dialog, which covers the top of the patient's screen. */
export const whoIs = (patient: Person & { number: string }): string =>
  [patient.number, nameOf(patient), ageAndSex(patient)].filter(Boolean).join(' ');
