import type { CodeableConcept, Observation, ObservationComponent, Quantity } from 'fhir/r4.js';
import type { Vitals } from '../records.ts';
import { localCoding } from './code-systems.ts';
import { about, concept, header, organizationReference, shortened, type Chart } from './parts.ts';
import { SYSTEM } from './systems.ts';

type Codes = [text: string, loinc: string | null, medis: string | null];
type Value = Pick<Observation, 'valueQuantity' | 'valueCodeableConcept' | 'component'>;

interface Measure {
  codes: Codes;
  category: string;
  valueOf(vitals: Vitals): Value | null;
}

function codeOf([text, loinc, medis]: Codes): CodeableConcept {
  const coding = [
    { system: SYSTEM.loinc, code: loinc },
    { system: SYSTEM.medis, code: medis },
  ];
  return { coding: coding.flatMap(({ system, code }) => (code ? [{ system, code }] : [])), text };
}

function quantity(
  value: number | null,
  code: string,
  unit = code,
): { valueQuantity: Quantity } | null {
  return value === null ? null : { valueQuantity: { value, unit, system: SYSTEM.ucum, code } };
}

function pressure(codes: Codes, value: number | null): ObservationComponent {
  // A pressure taken by palpation has no diastolic value.
  const absent = { dataAbsentReason: concept({ system: SYSTEM.dataAbsent, code: 'unknown' }) };
  return { code: codeOf(codes), ...(quantity(value, 'mm[Hg]', 'mmHg') ?? absent) };
}

function score(codes: Codes, value: number): ObservationComponent {
  return { code: codeOf(codes), ...quantity(value, '{score}') };
}

/** By the ending of their ids. */
const MEASURES: Record<string, Measure> = {
  pulse: {
    codes: ['脈拍', '8867-4', '31001390'],
    category: 'pulse-rate',
    valueOf: ({ pulse }) => quantity(pulse, '/min'),
  },
  resp: {
    codes: ['呼吸数', '9279-1', '31001369'],
    category: 'respiratory-function',
    valueOf: ({ respiratoryRate }) => quantity(respiratoryRate, '/min'),
  },
  bp: {
    codes: ['血圧', '85354-9', null],
    category: 'blood-pressure',
    valueOf: ({ systolic, diastolic }) =>
      systolic === null && diastolic === null
        ? null
        : {
            component: [
              pressure(['収縮期血圧', '8480-6', '31001848'], systolic),
              pressure(['拡張期血圧', '8462-4', '31001849'], diastolic),
            ],
          },
  },
  spo2: {
    codes: ['SpO2', '2708-6', '31000001'],
    category: 'respiratory-function',
    valueOf: ({ spo2 }) => quantity(spo2, '%'),
  },
  temp: {
    codes: ['体温', '8310-5', '31001368'],
    category: 'temperature',
    valueOf: ({ temperature }) => quantity(temperature, 'Cel', '℃'),
  },
  gcs: {
    codes: ['GCS', '9269-2', '31001623'],
    category: 'consciousness-evaluation',
    valueOf: ({ gcs }) =>
      gcs && {
        ...quantity(gcs.total, '{score}'),
        component: [
          score(['GCS E', '9267-6', '31001620'], gcs.eye),
          score(['GCS V', '9270-0', '31001622'], gcs.verbal),
          score(['GCS M', '9268-4', '31001621'], gcs.motor),
        ],
      },
  },
  jcs: {
    codes: ['JCS', null, '31001657'],
    category: 'consciousness-evaluation',
    valueOf: ({ jcs }) =>
      jcs === null ? null : { valueCodeableConcept: concept(localCoding('jcs', String(jcs))) },
  },
};

export function categoriesOf(code: string): CodeableConcept[] {
  return [SYSTEM.observationCategory, SYSTEM.jpSimpleCategory].map((system) =>
    concept({ system, code }),
  );
}

/** A set that was taken back stays, as entered in error, so that an EMR which copied it finds out. */
export function vitalSignsOf(chart: Chart): Observation[] {
  const { vitals, retractedVitals, crew } = chart.patient;
  return [...vitals, ...retractedVitals].flatMap((set) =>
    Object.entries(MEASURES).flatMap(([ending, measure]): Observation[] => {
      const value = measure.valueOf(set);
      if (!value) return [];
      return [
        {
          resourceType: 'Observation',
          ...header(chart, 'Observation_VitalSigns', `${shortened(set.id)}-${ending}`),
          status: set.retractedAt ? 'entered-in-error' : 'preliminary',
          category: [
            ...categoriesOf('vital-signs'),
            concept({ system: SYSTEM.jpVitalCategory, code: measure.category }),
          ],
          code: codeOf(measure.codes),
          ...about(chart),
          effectiveDateTime: set.measuredAt,
          issued: set.recordedAt,
          performer: [organizationReference(crew)],
          ...value,
        },
      ];
    }),
  );
}
