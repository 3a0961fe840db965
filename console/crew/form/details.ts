import { differing } from '../../api/differing.ts';
import type * as Graph from '../../api/graph.generated.ts';
import type { Problem } from '../../api/http.ts';
import { MAX_AGE, readBirthDate, type Era } from '../../words/birth-date.ts';

export interface Named {
  id: string;
  name: string;
}

export interface Area {
  code: string;
  name: string;
}

const TEXTS = [
  'complaint',
  'circumstances',
  'medicalHistory',
  'medication',
  'allergies',
  'familyDoctor',
  'companion',
  'address',
] as const;
export type TextName = (typeof TEXTS)[number] | 'name' | 'nameKana' | 'birth' | 'estimatedAge';

/** A patient as they are typed, at registration or in a correction. */
export interface Details extends Partial<Record<TextName, string | null>> {
  era?: Era | null;
  sex?: Graph.Sex | null;
  cardiacArrest?: boolean;
  triage?: Graph.Triage | null;
  severity?: Graph.Severity | null;
  needs?: Graph.Capability[];
  dailyLiving?: Graph.DailyLiving | null;
  residence?: Graph.Residence | null;
  familyHospital?: Named | null;
  position?: Graph.PositionInput | null;
  areas: Area[];
  askedHospitals?: Named[];
}

export type DetailsInput = Omit<Graph.PatientRegisterInput, 'incidentId' | 'vitals'>;

const given = (text: string | null | undefined): string | null => text?.trim() || null;

/** What can be sent of the details, and what is wrong with the rest. */
export function readDetails(
  details: Details,
  today: string,
): { input: DetailsInput; age: number | null; problems: Problem[] } {
  const problems: Problem[] = [];
  const refuse = (message: string, ...field: string[]): number =>
    problems.push({ code: 'INVALID', field, message });

  const birth = readBirthDate(details.birth ?? '', details.era ?? null, today);
  if (birth?.problem) refuse(birth.problem, 'identity', 'birthDate');
  const years = given(details.estimatedAge)?.normalize('NFKC') ?? '';
  const estimatedAge = /^\d+$/.test(years) && +years <= MAX_AGE ? +years : null;
  if (years && estimatedAge === null && !birth?.date)
    refuse(`推定年齢は 0〜${MAX_AGE} の数字で入力してください。`, 'estimatedAge');
  const { areas, askedHospitals = [] } = details;
  if (areas.length + askedHospitals.length === 0)
    refuse('知らせる医療圏か病院を、1つ以上選んでください。', 'areaCodes');

  const input = {
    ...Object.fromEntries(TEXTS.map((name) => [name, given(details[name])])),
    identity: {
      name: given(details.name),
      nameKana: given(details.nameKana),
      birthDate: birth?.date ?? null,
    },
    estimatedAge,
    sex: details.sex ?? null,
    cardiacArrest: details.cardiacArrest ?? false,
    triage: details.triage ?? null,
    severity: details.severity ?? null,
    needs: details.needs ?? [],
    dailyLiving: details.dailyLiving ?? null,
    residence: details.residence ?? null,
    familyHospitalId: details.familyHospital?.id ?? null,
    position: details.position ?? null,
    areaCodes: areas.map(({ code }) => code),
    askedHospitalIds: askedHospitals.map(({ id }) => id),
  };
  return { input, age: birth && 'age' in birth ? birth.age : estimatedAge, problems };
}

/** Only what was changed, so that a correction never undoes one made on another phone meanwhile. */
export function correctionOf(before: DetailsInput, after: DetailsInput): DetailsInput {
  const changes = differing(before, after);
  return changes.identity
    ? { ...changes, identity: differing(before.identity ?? {}, changes.identity) }
    : changes;
}

export const wordsIn = (text: string | null | undefined): string[] =>
  (text ?? '').split(/[、。,\s]+/).filter(Boolean);

/** Adds a chip's word to a text or takes it out, and leaves what was typed around it. */
export function toggleWord(text: string, word: string): string {
  const parts = text.split(/([、。,\s]+)/);
  const place = parts.indexOf(word);
  if (place < 0) return /(^|[、。,\s])$/.test(text) ? text + word : `${text}、${word}`;
  parts.splice(place === parts.length - 1 ? Math.max(place - 1, 0) : place, 2);
  return parts.join('');
}
