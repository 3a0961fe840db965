// What the crew wrote down, other than vitals. Free text stays text: the hub does not code it.
import type { AllergyIntolerance, Condition, Observation } from 'fhir/r4.js';
import { localCoding, type EntryCode, type LocalSystem } from './code-systems.ts';
import { about, concept, header, organizationReference, type Chart } from './parts.ts';
import { SYSTEM } from './systems.ts';
import { categoriesOf } from './vitals.ts';

type Value = Pick<Observation, 'valueString' | 'valueCodeableConcept' | 'valueQuantity'>;

/** "None" or "unknown" must not reach a chart as an illness or an allergy of that name. */
function namesSomething(text: string | null): text is string {
  const nothing =
    /^((アレルギー|既往歴?)は?:?)?(特に|とくに)?(なし|ナシ|無し?|ない|無い|ありません|不明|不詳|\(?-\)?|none|no|unknown|nkd?a)?[。.]?$/i;
  return text !== null && !nothing.test(text.normalize('NFKC').replace(/\s/g, ''));
}

export function conditionsOf(chart: Chart): Condition[] {
  const { complaint, cardiacArrest, medicalHistory, registeredAt } = chart.patient;
  const found: [EntryCode, string | null][] = [
    ['complaint', complaint],
    ['arrest', cardiacArrest ? '心肺停止' : null],
    ['history', namesSomething(medicalHistory) ? medicalHistory : null],
  ];
  return found.flatMap(([entry, text]): Condition[] => {
    if (!text) return [];
    return [
      {
        resourceType: 'Condition',
        ...header(chart, 'Condition', entry),
        // Whether a past illness is still active is not known, so it is not put on the problem list.
        clinicalStatus:
          entry === 'history'
            ? undefined
            : concept({ system: SYSTEM.conditionClinical, code: 'active' }),
        verificationStatus: concept({ system: SYSTEM.conditionVerification, code: 'unconfirmed' }),
        category: [
          ...(entry === 'history'
            ? []
            : [concept({ system: SYSTEM.conditionCategory, code: 'encounter-diagnosis' })]),
          concept(localCoding('entry', entry)),
        ],
        code: { text },
        ...about(chart),
        recordedDate: registeredAt,
      },
    ];
  });
}

export function allergiesOf(chart: Chart): AllergyIntolerance[] {
  const { allergies, registeredAt } = chart.patient;
  if (!namesSomething(allergies)) return [];
  const { subject, encounter } = about(chart);
  return [
    {
      resourceType: 'AllergyIntolerance',
      ...header(chart, 'AllergyIntolerance', 'allergy'),
      clinicalStatus: concept({ system: SYSTEM.allergyClinical, code: 'active' }),
      verificationStatus: concept({ system: SYSTEM.allergyVerification, code: 'unconfirmed' }),
      code: { text: allergies },
      patient: subject,
      encounter,
      recordedDate: registeredAt,
    },
  ];
}

const written = (text: string | null): Value | null => (text ? { valueString: text } : null);
const negative = (text: string | null): Value | null =>
  namesSomething(text) ? null : written(text);
const chosen = (system: LocalSystem, code: string | null): Value | null =>
  code ? { valueCodeableConcept: concept(localCoding(system, code)) } : null;

export function notesOf(chart: Chart): Observation[] {
  const { patient } = chart;
  const years = { value: patient.age ?? 0, unit: '歳', system: SYSTEM.ucum, code: 'a' };
  const values: Partial<Record<EntryCode, Value | null>> = {
    age: patient.ageIsEstimated ? { valueQuantity: years } : null,
    circumstances: written(patient.circumstances),
    medication: written(patient.medication),
    history: negative(patient.medicalHistory),
    allergies: negative(patient.allergies),
    doctor: written(patient.familyDoctor),
    companion: written(patient.companion),
    severity: chosen('severity', patient.severity),
    adl: chosen('daily-living', patient.dailyLiving),
    residence: chosen('residence', patient.residence),
  };
  return Object.entries(values).flatMap(([entry, value]): Observation[] => {
    if (!value) return [];
    return [
      {
        resourceType: 'Observation',
        ...header(chart, 'Observation_Common', `note-${entry}`),
        status: 'preliminary',
        category: categoriesOf('survey'),
        code: concept(localCoding('entry', entry)),
        ...about(chart),
        effectiveDateTime: patient.registeredAt,
        performer: [organizationReference(patient.crew)],
        ...value,
      },
    ];
  });
}
