import { randomBytes, randomUUID } from 'node:crypto';
import { startHub } from '../../cli/hub.ts';
import { operatorActor } from '../../platform/access/actor.ts';
import { openSession } from '../../platform/access/sessions.ts';
import { DAY } from '../../platform/clock.ts';
import { Keyring } from '../../platform/keyring.ts';
import { createLog } from '../../platform/log.ts';
import { readSettings } from '../../platform/settings.ts';
import { tokenByOperator } from '../../subgraphs/directory/index.ts';
import { Client, postForm } from './client.ts';
import { createDatabase, openPool, sql } from './database.ts';
import { startSeparately } from './separate.ts';
import { until } from './until.ts';

export const ALL_SCOPES = ['patients:read', 'patients:write', 'identity:read'];
const LONG = 3650 * DAY;

/** A hub in this process, on its own database, with a clock that moves only when told to. */
export class TestHub {
  time = new Date('2027-01-05T10:00:00+09:00').getTime();
  clock = { now: () => new Date(this.time) };
  keys = [randomBytes(32)];
  logLines = [];
  areas = 0;

  /** Reactions and jobs run only in the files that ask for `work`, which keeps the others quick. */
  constructor({ work = false, shape = process.env.KYUKYU_TEST_SHAPE, ...environment } = {}) {
    this.work = work;
    this.startHub = shape === 'separate' ? startSeparately : startHub;
    this.environment = { KYUKYU_PORT: '0', KYUKYU_CREW_SESSION_HOURS: '8760', ...environment };
  }

  async start() {
    this.databaseUrl ??= await createDatabase(process.env.KYUKYU_TEST_MIGRATED_URL);
    this.options = {
      settings: readSettings(this.environment),
      databaseUrl: this.databaseUrl,
      keyring: new Keyring(this.keys),
      log: createLog('debug', { write: (line) => this.logLines.push(line) }),
      clock: this.clock,
    };
    this.running = await this.startHub(this.options);
    this.services = this.running.services;
    this.pool = openPool(this.databaseUrl);
    this.url = await this.running.listen();
    await (this.work ? this.running.startWork() : this.sql('DELETE FROM platform.reactions'));
    this.admin ??= new Client(
      this,
      await openSession(this.services.db, operatorActor, new Date(this.time + LONG)),
    );
  }

  async stop() {
    const { pool } = this;
    this.pool = undefined;
    await Promise.all([this.running.stop(), pool?.end()]);
  }

  async restart() {
    await this.stop();
    await this.start();
  }

  /** The clock's time, some milliseconds from now, as a client would send it. */
  at(offset = 0) {
    return new Date(this.time + offset).toISOString();
  }

  /** Moves the clock, and does what that makes due. */
  async pass(milliseconds) {
    this.time += milliseconds;
    await this.running.runChores();
    if (!this.work) return;
    // The job queue goes by the database's clock, so its jobs are moved instead.
    await this.sql(
      "UPDATE jobs._private_jobs SET run_at = run_at - $1::float8 * interval '1 millisecond'",
      [milliseconds],
    );
    await this.sql(`NOTIFY "jobs:insert", '{"count":16}'`);
    await this.settled();
  }

  /** Waits until every event has been reacted to, and no job is due or running. */
  async settled() {
    if (!this.work) return;
    const busy = `SELECT 1 FROM platform.reactions JOIN platform.feeds ON feed = feeds.name WHERE position < head
      UNION ALL SELECT 1 FROM jobs.jobs WHERE run_at <= now() OR locked_at IS NOT NULL`;
    await until(async () => (await this.sql(busy)).length === 0);
  }

  async sql(text, values?) {
    if (!this.pool) return sql(this.databaseUrl, text, values);
    return (await this.pool.query(text, values)).rows;
  }

  /** The SQL statements that the hub sends during some work. */
  async statementsOf(work) {
    await this.settled();
    const statements = [];
    const { subscribers } = this.services.db.dataSource;
    // The slow poll of feeds and sessions runs beside any request, and is no part of it.
    const polling = /platform\.reactions|AS addressed/;
    subscribers.push({
      beforeQuery: ({ query }) => void (polling.test(query) || statements.push(query)),
    });
    await work().finally(() => subscribers.pop());
    return statements;
  }

  async create(thing, input) {
    return (await this.admin.mutate(`${thing}Create`, input, `${thing} { id }`))[thing].id;
  }

  organisation(kind, prefectureCode = '22') {
    return this.create('organisation', { kind, name: `Invented ${kind}`, prefectureCode });
  }

  async area(prefecture = '22') {
    const code = prefecture + String(++this.areas).padStart(2, '0');
    await this.admin.mutate('medicalAreaCreate', { code, name: `Area ${code}` });
    return code;
  }

  async signIn(accountId, facts) {
    const { token } = await tokenByOperator(this.services, { accountId }, LONG);
    return new Client(this, token, { accountId, ...facts });
  }

  /** A user; `id` is their organisation's or hospital's. */
  async user(role, id?) {
    const user = {
      name: `Invented ${role}`,
      email: `${randomUUID()}@example.invalid`,
      role,
      organisationId: id,
    };
    return this.signIn(await this.create('user', user), { id });
  }

  async client(role, id, scopes = ALL_SCOPES) {
    const input = { name: `Invented ${role} system`, role, organisationId: id, scopes };
    const { client, secret } = await this.admin.mutate(
      'clientCreate',
      input,
      'client { id } secret',
    );
    return this.signIn(client.id, { id, secret });
  }

  async hospital(areaCode, details = {}) {
    const name = details.name ?? `Invented hospital ${randomUUID().slice(0, 8)}`;
    return Object.assign(
      await this.user('HOSPITAL', await this.create('hospital', { name, areaCode, ...details })),
      { name },
    );
  }

  /** A device opened from a crew's QR code, as a phone would open it. */
  async device({ id, name, qrSecret, qrCodeId }) {
    const { access_token } = await postForm(this, '/oauth/token', {
      grant_type: 'urn:kyukyu-hub:qr-code',
      code: qrSecret,
    });
    return new Client(this, access_token, { id, name, qrSecret, qrCodeId });
  }

  async crew(departmentId, areaCode) {
    const name = `Invented crew ${randomUUID().slice(0, 8)}`;
    const id = await this.create('crew', { departmentId, name, areaCodes: [areaCode] });
    const { qrCode, secret } = await this.admin.mutate(
      'qrCodeIssue',
      { crewId: id, vehicle: '浜松800あ1234' },
      'qrCode { id } secret',
    );
    return this.device({ id, name, qrSecret: secret, qrCodeId: qrCode.id });
  }

  /** An area of its own, with a fire department, its crew and dispatcher, and member hospitals. */
  async region({ hospitals: count = 1, prefecture = '22' } = {}) {
    const area = await this.area(prefecture);
    const departmentId = await this.organisation('FIRE_DEPARTMENT', prefecture);
    const hospitals = [];
    while (hospitals.length < count) hospitals.push(await this.hospital(area));
    const crew = await this.crew(departmentId, area);
    const dispatcher = await this.user('DISPATCHER', departmentId);
    return { area, departmentId, crew, dispatcher, hospitals, hospital: hospitals[0] };
  }
}

/** A hub for the tests of one file. */
export function useHub(environment?) {
  const hub = new TestHub(environment);
  beforeAll(() => hub.start());
  afterAll(() => hub.stop());
  return hub;
}

export const IDENTITY = { name: '架空 太郎', nameKana: 'カクウ タロウ', birthDate: '1950-03-26' };
