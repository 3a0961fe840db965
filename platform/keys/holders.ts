// Each running process says which keys it has, in the name of a connection. PostgreSQL forgets that
// when the process dies, so a rotation knows whom it would leave behind without any table to go stale.
import { SECOND } from '../clock.ts';
import { StandingConnection } from '../database/connection.ts';
import type { Database } from '../database/database.ts';
import { checkKeys } from '../database/key-check.ts';
import { Keyring } from '../keyring.ts';
import { repeat } from '../repeat.ts';
import type { Services } from '../services.ts';

const PREFIX = 'kyukyu-hub keys ';
const CHECK_EVERY = SECOND;
// A connection's name holds 63 bytes: five of these, the writing key and the last four.
const shortId = (id: string): string => id.slice(0, 8);
const OTHERS_NAMED = 4;
// By default a machine that lost its power would hold up a rotation for two hours.
const NOTICE_VANISHING =
  'SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3';

export interface Holder {
  /** Where it connects from. */
  address: string;
  has(keyId: string): boolean;
  writesWith(keyId: string): boolean;
}

/** The processes that are running on this database. */
export async function keyHolders(db: Database): Promise<Holder[]> {
  const rows = await db.query<{ name: string; address: string }[]>(
    `SELECT application_name AS name, coalesce(host(client_addr), 'this machine') AS address
     FROM pg_stat_activity WHERE datname = current_database() AND starts_with(application_name, $1)`,
    [PREFIX],
  );
  return rows.map(({ name, address }) => {
    const ids = name.slice(PREFIX.length).split(' ');
    return {
      address,
      has: (keyId) => ids.includes(shortId(keyId)),
      writesWith: (keyId) => ids[0] === shortId(keyId),
    };
  });
}

/** Makes the process a holder, which takes up a changed key file. Resolves with what ends that. */
export async function holdKeys(
  { db, keyring, log }: Pick<Services, 'db' | 'keyring' | 'log'>,
  databaseUrl: string,
  readKeys?: () => Promise<Buffer[]>,
): Promise<() => Promise<void>> {
  const connection = new StandingConnection('holder', databaseUrl, (client) =>
    client.query(NOTICE_VANISHING),
  );
  let isFailing = false;

  async function takeUp(secrets: Buffer[]): Promise<void> {
    if (Buffer.concat(secrets).equals(Buffer.concat(keyring.secrets))) return;
    await checkKeys(db, new Keyring(secrets));
    keyring.replace(secrets);
    log.info({ keys: keyring.ids }, 'the keys have changed');
  }

  async function announce(): Promise<void> {
    const [writing = '', ...others] = keyring.ids.map(shortId);
    const name = PREFIX + [writing, ...others.slice(-OTHERS_NAMED)].join(' ');
    try {
      await connection.query("SELECT set_config('application_name', $1, false)", [name]);
    } catch (error) {
      log.debug({ error }, 'cannot say which keys this process has; trying again');
      void connection.close();
    }
  }

  async function check(): Promise<void> {
    try {
      if (readKeys) await takeUp(await readKeys());
      isFailing = false;
    } catch (error) {
      if (!isFailing) log.error({ error }, 'cannot use the key file; keeping the keys in hand');
      isFailing = true;
    }
    await announce();
  }

  await check();
  const checking = repeat(CHECK_EVERY, check);
  return async () => {
    await checking.stop();
    await connection.close();
  };
}
