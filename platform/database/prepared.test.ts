import { prepared, preparedName } from './prepared.ts';

const nameAfter = (runs, sql) => Array.from({ length: runs }, () => preparedName(sql)).at(-1);

test('a statement that goes by keys is prepared once it is frequent', () => {
  const sql = 'SELECT id FROM missions WHERE patient_ids @> $1 AND status = $2';
  expect(nameAfter(19, sql)).toBeUndefined();
  const name = preparedName(sql);
  expect(name).toMatch(/^kyukyu_hub_/);
  expect(nameAfter(5, sql)).toBe(name);
});

test.each([
  'SELECT id FROM transports WHERE at >= $1',
  'SELECT id FROM transports WHERE at BETWEEN $1 AND $2',
  'SELECT id FROM patients WHERE number LIKE $1',
  'SELECT id FROM patients JOIN incidents USING (incident_id) WHERE drill = $1',
  'DELETE FROM challenges WHERE id = $1 RETURNING *',
])('%s is planned every time, unless it was marked', (sql) => {
  expect(nameAfter(50, sql)).toBeUndefined();
  expect(preparedName(prepared(sql))).toBeDefined();
});

test('only so many are learned', () => {
  const names = Array.from({ length: 400 }, (_, index) => nameAfter(20, `SELECT ${index}`));
  expect(names[0]).toBeDefined();
  expect(names.slice(300).filter(Boolean)).toEqual([]);
});
