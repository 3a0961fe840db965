import type { VitalsTableFragment } from '../api/graph.generated.ts';

export type VitalsSet = VitalsTableFragment['vitals'][number];

interface Sign {
  label: string;
  unit?: string;
  /** Null if it was not measured. A pulse of 0 was. */
  of: (set: VitalsSet) => string | number | null;
}

/** As it is said: Ⅱ-10. */
function jcsText(jcs: number): string {
  return jcs === 0 ? '0' : `${'ⅠⅡⅢ'[String(jcs).length - 1]}-${jcs}`;
}

export const SIGNS: readonly Sign[] = [
  { label: 'JCS', of: ({ jcs }) => (jcs === null ? null : jcsText(jcs)) },
  { label: 'GCS', of: ({ gcs }) => gcs && `${gcs.total} (E${gcs.eye}V${gcs.verbal}M${gcs.motor})` },
  { label: '呼吸', unit: '回/分', of: ({ respiratoryRate }) => respiratoryRate },
  { label: '脈拍', unit: '回/分', of: ({ pulse }) => pulse },
  {
    label: '血圧',
    unit: 'mmHg',
    of: ({ systolic, diastolic }) =>
      (systolic ?? diastolic) === null ? null : `${systolic ?? '－'}/${diastolic ?? '－'}`,
  },
  { label: 'SpO₂', unit: '%', of: ({ spo2 }) => spo2 },
  { label: '体温', unit: '℃', of: ({ temperature }) => temperature?.toFixed(1) ?? null },
];
