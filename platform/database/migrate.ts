import { DataSource, type MigrationInterface, type QueryRunner } from 'typeorm';
import { migrateJobs } from '../background/jobs.ts';
import type { AfterRestore } from '../backup/aftermath.ts';
import type { SealedColumn } from '../keys/sealed-columns.ts';
import type { Log } from '../log.ts';
import { OperatorError } from '../problems.ts';
import { lockName } from './database.ts';

export type Migration = new () => MigrationInterface;

/** The owner of one PostgreSQL schema, which bears its name. */
export interface SchemaOwner {
  name: string;
  migrations: Migration[];
  sealed?: SealedColumn[];
  afterRestore?: AfterRestore[];
}

/** A forward-only migration. TypeORM orders them by the 13-digit time that ends the name. */
export function sqlMigration(name: string, sql: string): Migration {
  return class implements MigrationInterface {
    readonly name = name;

    async up(runner: QueryRunner): Promise<void> {
      await runner.query(sql);
    }

    down(): Promise<void> {
      return Promise.reject(new Error('Migrations only go forward; restore a backup instead'));
    }
  };
}

async function connected(
  url: string,
  owner: SchemaOwner | undefined,
  work: (source: DataSource) => Promise<void>,
): Promise<void> {
  const source = await new DataSource({
    type: 'postgres',
    url,
    schema: owner?.name,
    migrations: owner?.migrations,
    installExtensions: false,
  }).initialize();
  await work(source).finally(() => source.destroy());
}

/** Brings each schema up to date. Hubs that start together take turns. */
export async function migrate(
  url: string,
  owners: readonly SchemaOwner[],
  log: Log,
): Promise<void> {
  await connected(url, undefined, (turn) =>
    turn.transaction(async (db) => {
      await lockName(db, 'migrations');
      await migrateJobs(url, log);
      for (const owner of owners) {
        await connected(url, owner, async (source) => {
          await source.query(`CREATE SCHEMA IF NOT EXISTS ${owner.name}`);
          await source.runMigrations({ transaction: 'each' });
        });
      }
    }),
  ).catch((error: Error) => {
    throw new OperatorError(`cannot bring the database up to date: ${error.message}`);
  });
}
