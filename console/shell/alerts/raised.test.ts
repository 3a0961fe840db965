import { byUrgency } from './raised.ts';

test('alerts come by urgency, then standing conditions, then the newest', () => {
  const alerts = [
    { name: 'old news', urgency: 'minor', at: 1 },
    { name: 'withdrawn', urgency: 'high', at: 5 },
    { name: 'new news', urgency: 'minor', at: 9 },
    { name: 'report due', urgency: 'high', at: undefined },
    { name: 'arrest', urgency: 'critical', at: 2 },
  ] as const;
  expect(byUrgency(alerts).map(({ name }) => name)).toEqual([
    'arrest',
    'report due',
    'withdrawn',
    'new news',
    'old news',
  ]);
});
