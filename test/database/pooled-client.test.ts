// pg's own client is the reference for the pool's, which reads rows by a shorter way.
import { PooledClient } from '../../platform/database/pooled-client.ts';
import { connect } from '../support/database.ts';

const connectionString = process.env.KYUKYU_TEST_DATABASE_URL;
let usual, pooled;

beforeAll(async () => {
  usual = await connect(connectionString);
  pooled = new PooledClient({ connectionString });
  await pooled.connect();
});
afterAll(() => Promise.all([usual.end(), pooled.end()]));

async function expectSame(sql, values) {
  const [{ rows }, expected] = await Promise.all([
    pooled.query(sql, values),
    usual.query(sql, values),
  ]);
  expect(rows).toEqual(expected.rows);
  expect(rows).not.toEqual([]);
}

test.each(['UTC', 'Asia/Tokyo', 'Asia/Kolkata', 'America/Los_Angeles'])(
  'reads instants from a database in %s',
  async (zone) => {
    for (const client of [usual, pooled]) await client.query(`SET TIME ZONE '${zone}'`);
    const instants = [
      ...['', '.1', '.02', '.007', '.0009', '.123456', '.999999'].map(
        (fraction) => `2027-01-05 23:59:59${fraction}+09`,
      ),
      '1885-01-01 00:00:00+00',
      '0044-03-15 12:00:00+00',
      '2044-03-15 12:00:00+00 BC',
      '20270-01-05 00:00:00+00',
      'infinity',
      null,
    ];
    await expectSame('SELECT unnest($1::timestamptz[]) AS at', [instants]);
  },
);

test.each([
  [[]],
  [['3101', 'area:3102', 'a-b_c']],
  [['NULL', null, 'null']],
  [['a', null]],
  [['']],
  [['a,b', 'c d', '"', '\\', '{}', '胸痛']],
  [[['a'], ['b']]],
])('reads the list %j', (list) => expectSame('SELECT $1::text[] AS list', [list]));

test("takes a column's name as text", () =>
  expectSame('SELECT $1::int AS "a""b", 2 AS "}; throw 1; {", 3 AS twice, 4 AS twice', [1]));

describe('statements that are given at once', () => {
  const add = (value) => pooled.query('INSERT INTO added VALUES ($1)', [value]);
  const added = async () =>
    (await pooled.query('SELECT n FROM added WHERE $1', [true])).rows.map(({ n }) => n);
  beforeAll(() => pooled.query('CREATE TEMP TABLE added (n integer PRIMARY KEY)'));
  beforeEach(() => pooled.query('TRUNCATE added'));

  test('run in order, and each gets its own answer', async () => {
    const [first, between, second, after] = await Promise.all([add(1), added(), add(2), added()]);
    expect([first.rowCount, between, second.command, after]).toEqual([1, [1], 'INSERT', [1, 2]]);
  });

  test('are inside the transaction that was begun just before, and fail with it', async () => {
    await pooled.query('START TRANSACTION');
    const outcomes = await Promise.allSettled([add(1), add(1), add(2)]);
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual([undefined, '23505', '25P02']);
    await pooled.query('COMMIT');
    expect(await added()).toEqual([]);
  });
});

test('a transaction that could not begin cannot be committed', async () => {
  const client = new PooledClient({ connectionString });
  await client.on('error', () => undefined).connect();
  await expect(client.query('BEGIN; SELECT 1 / 0')).rejects.toThrow('division by zero');
  await client.query('START TRANSACTION');
  await expect(client.query('SELECT $1::int', [1])).rejects.toThrow();
  await expect(client.query('COMMIT')).rejects.toThrow(/terminated|not queryable/);
});
