import { promptOf } from './heli-prompt.ts';

const matches = [{ id: 'fall' }, { id: 'trapped' }];
const prompted = (missions, closedAt = null) =>
  promptOf({ closedAt, missions, heliAssessment: { matches } }).map(({ id }) => id);

test('a keyword prompts until there is a request, or the incident closes', () => {
  expect(prompted([])).toEqual(['fall', 'trapped']);
  expect(prompted([{ status: 'REQUESTED', criteria: [] }])).toEqual([]);
  expect(prompted([], '2027-01-05T10:00:00+09:00')).toEqual([]);
});

test('after a refusal only a new keyword prompts', () => {
  expect(prompted([{ status: 'DECLINED', criteria: ['fall'] }])).toEqual(['trapped']);
});
