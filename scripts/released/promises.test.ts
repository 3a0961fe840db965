import { sqlMigration } from '../../platform/database/migrate.ts';
import { breakingChanges, digestMigrations, migrationFaults } from './promises.ts';

const SCHEMA = `type Query { patients(first: Int, where: Filter): [Patient!]! }
  type Patient { id: ID! age: Int @deprecated status: Status! }
  input Filter { open: Boolean }
  enum Status { OPEN CLOSED }`;
const changesOf = (from, to) => breakingChanges(SCHEMA, SCHEMA.replace(from, to));

test.each([
  ['a removed field', 'id: ID!', '', /'id' was removed/],
  ['a removed field that was deprecated', 'age: Int @deprecated', '', /'age'.* was removed/],
  ['a new required argument', 'first: Int', 'first: Int, area: ID!', /'area: ID!' added/],
  ['a new required input', 'open: Boolean', 'open: Boolean area: ID!', /'area'.* was added/],
  ['a field that may now be null', 'id: ID!', 'id: ID', /'Patient.id' changed type/],
  ['a removed enum value', 'CLOSED', '', /'CLOSED' was removed/],
])('%s breaks the released schema', async (_, from, to, message) => {
  expect(await changesOf(from, to)).toContainEqual(expect.stringMatching(message));
});

test.each([
  ['a new field', 'id: ID!', 'id: ID! number: String!'],
  ['a new optional argument', 'first: Int', 'first: Int, area: ID'],
  ['a new enum value', 'CLOSED', 'CLOSED ERASED'],
  ['a deprecation', 'id: ID!', 'id: ID! @deprecated'],
  ['a new type with required inputs', 'enum', 'input Place { code: ID! } enum'],
  ['a new field with a required argument', 'id: ID!', 'id: ID! note(key: ID!): String'],
])('%s does not', async (_, from, to) => {
  expect(await changesOf(from, to)).toEqual([]);
});

const first = sqlMigration('Create1700000000002', 'CREATE TABLE a ()');

test.each([
  [[first], []],
  [[first, sqlMigration('Add1700000000003', 'CREATE TABLE b ()')], []],
  [
    [sqlMigration('Create1700000000002', 'CREATE TABLE a (id int)')],
    ['Migration heli.Create1700000000002 was edited'],
  ],
  [[], ['Migration heli.Create1700000000002 was removed']],
  [
    [first, sqlMigration('Add1700000000001', 'CREATE TABLE b ()')],
    ['Migration heli.Add1700000000001 must be timed after 1700000000002'],
  ],
])('released migrations may only be followed by new ones (%#)', async (migrations, faults) => {
  const released = await digestMigrations([{ name: 'heli', migrations: [first] }]);
  const current = await digestMigrations([{ name: 'heli', migrations }]);
  expect(migrationFaults(released, current)).toEqual(faults);
});
