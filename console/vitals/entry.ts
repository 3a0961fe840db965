import type { VitalsInput } from '../api/graph.generated.ts';
import type { Problem } from '../api/http.ts';

/** The hub's own bounds, so that a slip of the thumb is caught without signal too. */
export const MEASURES = {
  respiratoryRate: { label: '呼吸', unit: '回/分', least: 0, most: 150 },
  pulse: { label: '脈拍', unit: '回/分', least: 0, most: 350 },
  systolic: { label: '血圧 上', unit: 'mmHg', least: 0, most: 400 },
  diastolic: { label: '血圧 下', unit: 'mmHg', least: 0, most: 300 },
  spo2: { label: 'SpO2', unit: '%', least: 0, most: 100 },
  temperature: { label: '体温', unit: '℃', least: 10, most: 47 },
};
export type Measure = keyof typeof MEASURES;
export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

/** Vitals as they are typed. */
export type VitalsEntry = Partial<Record<Measure | 'jcs' | 'eye' | 'verbal' | 'motor', string>>;

/** What can be sent of an entry, and what is wrong with the rest. */
export function readVitals(entry: VitalsEntry): { vitals?: VitalsInput; problems: Problem[] } {
  const vitals: VitalsInput = {};
  const problems: Problem[] = [];
  const refuse = (name: string, message: string): number =>
    problems.push({ code: 'INVALID', field: ['vitals', name], message });

  for (const name of MEASURE_NAMES) {
    const text = entry[name]?.normalize('NFKC').trim();
    if (!text) continue;
    const { label, least, most } = MEASURES[name];
    const isDecimal = name === 'temperature';
    // 365 is no body's temperature, and saves looking for the point.
    const value = isDecimal && /^\d{3}$/.test(text) ? Number(text) / 10 : Number(text);
    if ((isDecimal ? /^\d+(\.\d*)?$/ : /^\d+$/).test(text) && value >= least && value <= most)
      vitals[name] = value;
    else refuse(name, `${label}は ${least}〜${most} の数字で入力してください。`);
  }
  if ((vitals.diastolic ?? 0) > (vitals.systolic ?? Infinity)) {
    refuse('diastolic', '血圧の下が上を超えています。逆になっていないか確かめてください。');
    delete vitals.systolic;
    delete vitals.diastolic;
  }
  const { jcs, eye, verbal, motor } = entry;
  if (jcs) vitals.jcs = Number(jcs);
  if (eye && verbal && motor) vitals.gcs = { eye: +eye, verbal: +verbal, motor: +motor };
  else if (eye || verbal || motor) refuse('gcs', 'GCS は E・V・M の3つとも選んでください。');
  return { vitals: Object.keys(vitals).length > 0 ? vitals : undefined, problems };
}

/** The names of what `readVitals` leaves out of an entry, and those parts as they were typed. */
export function faultsIn(entry: VitalsEntry): { names: string[]; rest: VitalsEntry } {
  const taken = entryOf(readVitals(entry).vitals ?? {});
  const left = Object.entries(entry).filter(
    ([name, text]) => text?.trim() && !taken[name as keyof VitalsEntry],
  );
  const names = left.map(([name]) => (name in MEASURES ? MEASURES[name as Measure].label : 'GCS'));
  return { names: [...new Set(names)], rest: Object.fromEntries(left) };
}

export function entryOf(vitals: VitalsInput): VitalsEntry {
  const { jcs, gcs } = vitals;
  const measured = MEASURE_NAMES.map((name) => [name, vitals[name]] as const);
  const scored = Object.entries({ jcs, eye: gcs?.eye, verbal: gcs?.verbal, motor: gcs?.motor });
  return Object.fromEntries(
    [...measured, ...scored].map(([name, value]) => [name, value?.toString()]),
  );
}

/** JCS 10、脈拍 88、血圧 150/90 */
export function vitalsLine(vitals: VitalsInput = {}): string {
  const { jcs, gcs, respiratoryRate, pulse, systolic, diastolic, spo2, temperature } = vitals;
  return [
    jcs != null && `JCS ${jcs}`,
    gcs && `GCS E${gcs.eye}V${gcs.verbal}M${gcs.motor}`,
    respiratoryRate != null && `呼吸 ${respiratoryRate}`,
    pulse != null && `脈拍 ${pulse}`,
    (systolic ?? diastolic) != null && `血圧 ${systolic ?? '－'}/${diastolic ?? '－'}`,
    spo2 != null && `SpO2 ${spo2}%`,
    temperature != null && `体温 ${temperature}℃`,
  ]
    .filter(Boolean)
    .join('、');
}
