import { deteriorationOf } from './deterioration.ts';

const [EARLIER, NOW, LATER] = [1, 2, 3].map((minute) => `2027-01-05T10:0${minute}:00+09:00`);
const set = (recordedAt, pulse, respiratoryRate = null) => ({ recordedAt, pulse, respiratoryRate });

test.each([
  ['the crew marks an arrest', 'cardiacArrest', { cardiacArrest: true }, 'ARREST'],
  ['the crew takes the mark back', 'cardiacArrest', {}, undefined],
  ['they turn red', 'triage', { triage: 'RED' }, 'RED'],
  ['they turn yellow', 'triage', { triage: 'YELLOW' }, undefined],
  ['a red arrest gets an address', 'address', { triage: 'RED', cardiacArrest: true }, undefined],
  ['the first pulse is 0', 'vitals', { vitals: [set(NOW, 0)] }, 'NO_PULSE'],
  [
    'breathing stops',
    'vitals',
    { vitals: [set(EARLIER, 80, 20), set(NOW, 40, 0)] },
    'NO_BREATHING',
  ],
  ['the pulse stays 0', 'vitals', { vitals: [set(EARLIER, 0), set(NOW, 0)] }, undefined],
  ['no pulse is taken', 'vitals', { vitals: [set(EARLIER, 0), set(NOW, null)] }, undefined],
  ['another 0 has come since', 'vitals', { vitals: [set(NOW, 0), set(LATER, 0)] }, 'NO_PULSE'],
  ['an old 0 is entered late', 'vitals', { vitals: [set(NOW, 0), set(EARLIER, 80)] }, undefined],
  ['a known arrest has none', 'vitals', { cardiacArrest: true, vitals: [set(NOW, 0)] }, undefined],
  [
    'they arrest again',
    'vitals',
    { cardiacArrest: true, vitals: [set(EARLIER, 70), set(NOW, 0)] },
    'NO_PULSE',
  ],
])('when %s', (_, field, state, expected) => {
  const patient = { cardiacArrest: false, triage: null, vitals: [], ...state };
  expect(deteriorationOf(patient, { at: NOW, fields: [field] })).toBe(expected);
});
