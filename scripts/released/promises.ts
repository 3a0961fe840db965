import { createHash } from 'node:crypto';
import { CriticalityLevel, diff } from '@graphql-inspector/core';
import { buildSchema } from 'graphql';
import type { QueryRunner } from 'typeorm';
import type { SchemaOwner } from '../../platform/database/migrate.ts';

/** For each PostgreSQL schema, the digest of each migration's SQL by the migration's name. */
export type MigrationDigests = Record<string, Record<string, string>>;

/** The changes to a schema that would break a client of the released one. */
export async function breakingChanges(released: string, current: string): Promise<string[]> {
  const changes = await diff(buildSchema(released), buildSchema(current));
  return changes
    .filter(({ criticality }) => criticality.level === CriticalityLevel.Breaking)
    .map(({ message }) => message);
}

/** Digests what each migration sends, so that its file may be moved or commented. */
export async function digestMigrations(owners: readonly SchemaOwner[]): Promise<MigrationDigests> {
  const digests: MigrationDigests = {};
  for (const owner of owners) {
    for (const Migration of owner.migrations) {
      const [migration, hash] = [new Migration(), createHash('sha256')];
      await migration.up({ query: (sql: string) => hash.update(sql) } as unknown as QueryRunner);
      (digests[owner.name] ??= {})[migration.name ?? Migration.name] = hash.digest('hex');
    }
  }
  return digests;
}

const timeOf = (name: string): number => Number(name.slice(-13));

/** The changes after which an upgraded database would differ from a new one. */
export function migrationFaults(released: MigrationDigests, current: MigrationDigests): string[] {
  return Object.entries(released).flatMap(([owner, before]) => {
    const now = current[owner] ?? {};
    const latest = Math.max(...Object.keys(before).map(timeOf));
    const changed = Object.keys(before)
      .filter((name) => now[name] !== before[name])
      .map((name) => `${name} was ${name in now ? 'edited' : 'removed'}`);
    const early = Object.keys(now)
      .filter((name) => !(name in before) && timeOf(name) <= latest)
      .map((name) => `${name} must be timed after ${latest}`);
    return [...changed, ...early].map((fault) => `Migration ${owner}.${fault}`);
  });
}
