import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { syncFolder } from '../../adapters/fire-oa/sync/index.ts';
import { listTables, readIfWhole } from '../../adapters/fire-oa/sync/arrivals.ts';
import { operatorActor } from '../../platform/access/actor.ts';
import { MINUTE } from '../../platform/clock.ts';
import { actingAs } from '../../platform/services.ts';
import { useCommand } from '../support/command.ts';
import { useHub } from '../support/hub.ts';
import { until } from '../support/until.ts';

const hub = useHub();
const { start, run, inScratch } = useCommand();

const HEADER = '覚知年月日,署所コード,出場番号,覚知時刻,年齢\r\n';
const sample = (name) => readFileSync(new URL(`../../examples/fire-oa/${name}`, import.meta.url));

async function office() {
  const region = await hub.region();
  const { departmentId } = region;
  const folder = inScratch(departmentId);
  mkdirSync(folder);
  const place = (name) => path.join(folder, name);
  const oa = await hub.user('FIRE_DEPARTMENT', departmentId);
  return {
    ...region,
    folder,
    place,
    put: (name, content) => writeFileSync(place(name), content),
    read: (name) => readFileSync(place(name), 'utf8'),
    ages: async () =>
      (await oa.query('{ transports { nodes { age } } }')).transports.nodes.map(({ age }) => age),
    count: async () =>
      (
        await hub.sql('SELECT count(*)::int FROM patients.oa_records WHERE department_id = $1', [
          departmentId,
        ])
      )[0].count,
    async round(organisationId = departmentId) {
      hub.time += MINUTE;
      const said = [];
      const actor = {
        ...operatorActor,
        role: 'FIRE_DEPARTMENT',
        organisationId,
        prefectureCode: '22',
      };
      await syncFolder(actingAs(hub.services, actor), {
        folder,
        quiet: 1,
        format: 'csv-utf-8',
        say: (line) => said.push(line),
      });
      return said;
    },
  };
}

describe('a shared folder', () => {
  test('each table is taken once, and again when it is rewritten, with a report beside it', async () => {
    const { put, read, round, ages } = await office();
    put('1月.csv', `${HEADER}2027/1/4,1,1,9:05,70\r\n2027/1/4,1,2,25:61,8\r\n`);
    put('~$1月.xlsx', 'a lock file');
    put('手順.pdf', 'no table');
    put('壊れた.xlsx', 'PK\x03\x04 cut short');
    expect(await round()).toEqual([
      '1月.csv: 1 created, 0 updated, 0 unchanged, 1 rejected',
      '壊れた.xlsx: The file could not be read as a whole.',
    ]);
    expect(read('1月.csv.report.txt')).toMatch(/rejected: .*3.*覚知時刻.*25:61/);
    expect(await round()).toEqual([]);

    put('1月.csv', `${HEADER}2027/1/4,1,1,9:05,71\r\n2027/1/4,1,2,10:01,8\r\n\r\n`);
    expect(await round()).toEqual(['1月.csv: 1 created, 1 updated, 0 unchanged, 0 rejected']);
    expect(await ages()).toEqual([71, 8]);
  });

  test('a file that is still growing is left for a later round', async () => {
    const { folder, put, place } = await office();
    put('a.csv', `${HEADER}2027/1/4,1,1,9:05,7`);
    const [listed] = await listTables(folder);
    appendFileSync(place('a.csv'), '0\r\n');
    expect(await readIfWhole(folder, listed, 1)).toBeUndefined();
    const [again] = await listTables(folder);
    expect(String(await readIfWhole(folder, again, 1))).toMatch(/,70\r\n$/);
  });

  test('one of two linked tables waits for the other', async () => {
    const { put, round, count } = await office();
    put('救護者_20250301_120004.csv', sample('two-tables-linked.csv'));
    put('事案_20250201_120001.csv', sample('two-tables-main.csv'));
    expect(await round()).toEqual(
      Array(2).fill(expect.stringContaining('Waiting for the file of the other table')),
    );
    put('事案_20250301_120001.csv', sample('two-tables-main.csv'));
    const said = await round();
    expect(await count()).toBeGreaterThan(0);
    const counts = `${await count()} created, 0 updated, 0 unchanged, 0 rejected`;
    expect(said).toEqual([
      `事案_20250301_120001.csv: ${counts}`,
      `救護者_20250301_120004.csv: ${counts}`,
    ]);
  });

  test('what the hub changed is written once, and taking it back changes nothing', async () => {
    const { crew, hospital, put, read, round, place } = await office();
    const [first, second] = [await crew.register(), await crew.register()];
    await hospital.confirm(first);
    const [written] = await round();
    expect(read(written)).toMatch(
      new RegExp(`${first.number}[^]*${second.number}|${second.number}[^]*${first.number}`),
    );
    expect(await round()).toEqual([]);

    await hospital.mutate('outcomeRecord', {
      patientId: first.id,
      diagnosis: '脳梗塞',
      severity: 'SEVERE',
    });
    const [next] = await round();
    expect(read(next).trimEnd().split('\r\n').slice(1)).toEqual([
      expect.stringMatching(`${first.number}.*脳梗塞.*重症`),
    ]);
    put('back.csv', read(next));
    expect(await round()).toEqual(['back.csv: 0 created, 0 updated, 1 unchanged, 0 rejected']);
    expect(readdirSync(place('out'))).toHaveLength(2);
  });

  test('a folder belongs to one fire department', async () => {
    const { round } = await office();
    await round();
    await expect(round(await hub.organisation('FIRE_DEPARTMENT'))).rejects.toThrow(
      'another fire department',
    );
  });
});

describe('the commands', () => {
  const environment = () => ({
    DATABASE_URL: hub.databaseUrl,
    KYUKYU_ENCRYPTION_KEYS: hub.keys[0].toString('base64'),
  });

  test('an import that is killed halfway is completed by running it again, and exports whole', async () => {
    const { departmentId, put, place, read, count } = await office();
    const rows = Array.from(
      { length: 12_000 },
      (_, index) => `2025/2/${1 + (index % 28)},1,${index + 1},9:05,70\r\n`,
    );
    put('year.csv', HEADER + rows.join(''));
    const command = ['import', 'fire-oa', place('year.csv'), '--department', departmentId];
    const first = start(command, environment());
    await until(async () => (await count()) > 0);
    await first.stop('SIGKILL');
    const { status, stdout, stderr } = await run([...command, '--json'], environment());
    const { created, unchanged } = JSON.parse(stdout);
    expect({ status, all: created + unchanged, stored: await count() }).toEqual({
      status: 0,
      all: 12_000,
      stored: 12_000,
    });
    expect(Math.min(created, unchanged)).toBeGreaterThan(0);
    expect(stderr).toMatch(/^10,\d{3} rows$/m);

    const day = ['--from', '2025-02-28', '--to', '2025-02-28', '--out', place('day.csv')];
    await run(['export', 'fire-oa', ...day, '--department', departmentId], environment());
    expect(read('day.csv').trimEnd().split('\r\n')).toHaveLength(1 + 428);
  });

  test('the sync keeps watching until it is told to stop', async () => {
    const { departmentId, folder, put, place, ages } = await office();
    const flags = [
      '--dir',
      folder,
      '--department',
      departmentId,
      '--every',
      '0.05',
      '--quiet-for',
      '0.05',
    ];
    const sync = start(['sync', 'fire-oa', ...flags], environment());
    await until(() => sync.stdout.includes('Watching'));
    put('a.csv', `${HEADER}2025/1/4,1,1,9:05,70\r\n`);
    await until(() => existsSync(place('a.csv.report.txt')));
    expect(await ages()).toEqual([70]);
    expect(await sync.stop()).toMatchObject({ status: 0, stderr: '' });
  });
});
