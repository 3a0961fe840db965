import { daysOf, faultOf, presetsOn } from './period.ts';

test('presets reach back over the new year', () => {
  expect(presetsOn('2027-01-05')).toMatchObject({
    過去7日: { from: '2026-12-30', to: '2027-01-05' },
    先月: { from: '2026-12-01', to: '2026-12-31' },
    過去12か月: { from: '2026-02-01', to: '2027-01-05' },
    昨年: { from: '2026-01-01', to: '2026-12-31' },
  });
});

test('the fiscal year turns on the first of April', () => {
  expect(presetsOn('2027-03-31').今年度.from).toBe('2026-04-01');
  expect(presetsOn('2027-04-01').今年度.from).toBe('2027-04-01');
});

test('a period has both of its ends, and a leap day', () => {
  expect(daysOf({ from: '2028-02-28', to: '2028-03-01' })).toEqual([
    '2028-02-28',
    '2028-02-29',
    '2028-03-01',
  ]);
});

test('a half-typed or reversed period is not asked for', () => {
  expect(faultOf({ from: '0202-01-01', to: '2027-01-05' })).toMatch('入力してください');
  expect(faultOf({ from: '2027-01-06', to: '2027-01-05' })).toMatch('終了日は');
  expect(faultOf({ from: '2027-01-05', to: '2027-01-05' })).toBeUndefined();
});
