import { faultsIn, readVitals, vitalsLine } from './entry.ts';

const refused = (entry) => readVitals(entry).problems.map(({ field }) => field.join('.'));

test('zeros are measurements, and blanks are not', () => {
  const { vitals } = readVitals({ jcs: '0', pulse: '０', spo2: ' ' });
  expect(vitals).toEqual({ jcs: 0, pulse: 0 });
  expect(vitalsLine(vitals)).toBe('JCS 0、脈拍 0');
  expect(readVitals({ pulse: '' })).toEqual({ problems: [] });
});

test('a temperature may be typed without its point', () => {
  for (const temperature of ['365', '36.5', '３６．５'])
    expect(readVitals({ temperature }).vitals).toEqual({ temperature: 36.5 });
});

test('what the hub would refuse is named, and left out of the rest', () => {
  const entry = { pulse: '88', spo2: '980', systolic: '80', diastolic: '120', eye: '4' };
  expect(refused(entry)).toEqual(['vitals.spo2', 'vitals.diastolic', 'vitals.gcs']);
  expect(readVitals(entry).vitals).toEqual({ pulse: 88 });
  expect(refused({ pulse: '8.5', temperature: '1e1' })).toHaveLength(2);
});

test('what is left out is kept as it was typed', () => {
  expect(faultsIn({ jcs: '0', pulse: '0', spo2: '980', eye: '4', verbal: '5' })).toEqual({
    names: ['SpO2', 'GCS'],
    rest: { spo2: '980', eye: '4', verbal: '5' },
  });
});
