import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { createLog } from '../../platform/log.ts';
import { startPostgres } from '../../platform/postgres/server.ts';
import { connect, openPool } from '../support/database.ts';
import { freePort } from '../support/ports.ts';
import { loopback } from '../support/separate.ts';
import { patiently } from '../support/until.ts';
import { startRelay } from './relay.ts';

/** Each process, and what it runs. Subgraphs share one where no fault tells them apart. */
const PROCESSES = {
  gateway1: 'gateway',
  gateway2: 'gateway',
  patients1: 'patients',
  patients2: 'patients',
  essentials: 'directory,hospitals,messaging',
  extras: 'heli,guidance',
  worker: 'worker',
};
const NAMES = Object.keys(PROCESSES);
export const GATEWAYS = ['gateway1', 'gateway2'];
export const PATIENTS = ['patients1', 'patients2'];

/** The hub as separate processes of the built command, on a PostgreSQL of its own. */
export class Cluster {
  keys = randomBytes(32).toString('base64');
  ports = {};
  running = {};
  /** The gateways that a load balancer would use. */
  inRotation = new Set();

  constructor(command) {
    this.command = command;
  }

  async open() {
    this.directory = this.command.inScratch('database');
    mkdirSync(this.directory);
    this.postgres = await startPostgres(
      this.directory,
      createLog('silent'),
      process.env.KYUKYU_POSTGRES_BIN,
    );
    this.pool = openPool(this.postgres.url);
    this.relay = await startRelay(this.postgres.url);
    const { password } = new URL(this.postgres.url);
    for (const name of NAMES) {
      this.ports[name] = await freePort();
      // A role for each process tells their connections apart.
      await this.sql(`CREATE ROLE ${name} SUPERUSER LOGIN PASSWORD '${password}'`);
    }
    const admin = ['admin', 'create', '--name', 'Invented', '--email', 'admin@example.invalid'];
    const [{ stdout }] = await Promise.all([
      this.command.run(admin, this.environmentOf('essentials')),
      this.startMissing(),
    ]);
    this.adminToken = stdout.trim();
  }

  async close() {
    await Promise.all(Object.keys(this.running).map((name) => this.stop(name, 'SIGKILL')));
    await this.pool?.end();
    await Promise.all([this.relay?.stop(), this.postgres?.stop()]);
  }

  urlOf(name) {
    return loopback(this.ports[name]);
  }

  /** The gateway for a client. Each keeps to its own while that is in rotation. */
  frontFor(index) {
    const own = GATEWAYS[index % GATEWAYS.length];
    return this.urlOf(this.inRotation.has(own) ? own : [...this.inRotation][0]);
  }

  environmentOf(name) {
    const isGateway = GATEWAYS.includes(name);
    const database = Object.assign(new URL(this.postgres.url), { username: name });
    if (isGateway || name === 'worker') database.port = this.relay.port;
    const subgraphs = [...PATIENTS, 'essentials', 'extras'].flatMap((each) =>
      PROCESSES[each].split(',').map((subgraph) => `${subgraph}=${this.urlOf(each)}`),
    );
    return {
      DATABASE_URL: database.href,
      KYUKYU_ENCRYPTION_KEYS: this.keys,
      KYUKYU_PORT: String(this.ports[name]),
      KYUKYU_PUBLIC_URL: 'https://hub.example.invalid',
      KYUKYU_SUBGRAPH_URLS: subgraphs.join(),
      KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*',
      KYUKYU_DRAIN_SECONDS: isGateway ? '3' : '0',
      KYUKYU_SOCKET_PING_SECONDS: '3',
    };
  }

  async start(name) {
    const started = this.command.start(
      ['serve', '--only', PROCESSES[name]],
      this.environmentOf(name),
    );
    this.running[name] = started;
    await started.ready();
    if (GATEWAYS.includes(name)) this.inRotation.add(name);
  }

  startMissing() {
    return Promise.all(NAMES.filter((name) => !this.running[name]).map((name) => this.start(name)));
  }

  signal(name, signal) {
    void this.running[name].stop(signal);
  }

  async stop(name, signal) {
    const ended = await this.running[name].stop(signal);
    this.inRotation.delete(name);
    delete this.running[name];
    return ended;
  }

  /** The status of /readyz, or nothing if the port is closed. */
  probe(name) {
    return fetch(`${this.urlOf(name)}/readyz`, { headers: { connection: 'close' } }).then(
      ({ status }) => status,
      () => undefined,
    );
  }

  async sql(text, values?) {
    return (await this.pool.query(text, values)).rows;
  }

  /** Kills the server and all its children. It is started again as the embedded one always is. */
  async killPostgres() {
    const pidFile = readFileSync(`${this.directory}/postgres/data/postmaster.pid`, 'utf8');
    const children = await this.sql('SELECT pid FROM pg_stat_activity');
    for (const pid of [Number.parseInt(pidFile), ...children.map(({ pid }) => pid)]) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
  }

  /**
   * Stops the writes of a feed inside their COMMIT, where a fault leaves a client unable to know the
   * outcome. It resolves once `isCaught` accepts the list of processes, one for each that waits.
   */
  async holdCommits(feed, isCaught) {
    const gate = await connect(this.postgres.url);
    await gate.query(`BEGIN; SELECT FROM platform.feeds WHERE name = '${feed}' FOR UPDATE`);
    const release = () => gate.end();
    const waiting = "SELECT usename FROM pg_stat_activity WHERE wait_event_type = 'Lock'";
    const waiters = await patiently(async () => {
      const names = (await this.sql(waiting)).map(({ usename }) => usename);
      return isCaught(names) && names;
    }).catch((error) => release().then(() => Promise.reject(error)));
    return { release, waiters };
  }
}
