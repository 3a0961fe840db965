// pg's own client is the reference for the pool's, which reads rows by a shorter way.
import { PooledClient } from '../../platform/database/pooled-client.ts';
import { connect } from '../support/database.ts';

let usual, pooled;

beforeAll(async () => {
  usual = await connect(process.env.KYUKYU_TEST_DATABASE_URL);
  pooled = new PooledClient(process.env.KYUKYU_TEST_DATABASE_URL);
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
