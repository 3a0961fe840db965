import type { ReactNode } from 'react';
import { Choice, TextField } from '../ui/fields.tsx';
import { MEASURE_NAMES, MEASURES, type VitalsEntry } from './entry.ts';
import styles from './vitals.module.css';

const SCALES = [
  ['jcs', 'JCS', [0, 1, 2, 3, 10, 20, 30, 100, 200, 300]],
  ['eye', 'GCS 開眼 E', [4, 3, 2, 1]],
  ['verbal', 'GCS 言語 V', [5, 4, 3, 2, 1]],
  ['motor', 'GCS 運動 M', [6, 5, 4, 3, 2, 1]],
] as const;

export function VitalsFields({
  entry,
  set,
}: {
  entry: VitalsEntry;
  set: (changes: VitalsEntry) => void;
}): ReactNode {
  const [jcs, ...gcs] = SCALES.map(([name, label, levels]) => (
    <div key={name} className={name === 'jcs' ? styles.jcs : styles.gcs}>
      <Choice
        label={label}
        name={`vitals.${name === 'motor' ? 'gcs' : name}`}
        options={levels.map((level) => [String(level), String(level)] as const)}
        value={entry[name] ?? null}
        onChange={(level) => set({ [name]: level })}
        onClear={() => set({ [name]: undefined })}
      />
    </div>
  ));
  return (
    <>
      {jcs}
      <div className={styles.measures}>
        {MEASURE_NAMES.map((name) => (
          <TextField
            key={name}
            label={`${MEASURES[name].label}（${MEASURES[name].unit}）`}
            name={`vitals.${name}`}
            inputMode={name === 'temperature' ? 'decimal' : 'numeric'}
            maxLength={5}
            value={entry[name] ?? ''}
            onChange={({ target }) => set({ [name]: target.value })}
          />
        ))}
      </div>
      {gcs}
    </>
  );
}
