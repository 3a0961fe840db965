import path from 'node:path';
import { DAY } from '../../platform/clock.ts';
import type { Services } from '../../platform/services.ts';
import { tokenByOperator } from '../../subgraphs/directory/index.ts';
import { CAST_FILE, readIfPresent, writePrivately } from '../data-directory.ts';
import type { Cast } from './acting.ts';
import { seedDemo } from './seed.ts';

/** The demo's callers, seeding the region on the first start. */
export async function demoCast(services: Services, directory: string): Promise<Cast> {
  const file = path.join(directory, CAST_FILE);
  const saved = await readIfPresent(file);
  if (saved) return JSON.parse(saved) as Cast;
  const cast = await seedDemo(services);
  await writePrivately(file, JSON.stringify(cast), 'replace');
  return cast;
}

export async function tokensFor(services: Services, cast: Cast): Promise<Record<string, string>> {
  const tokens: Record<string, string> = {};
  for (const [name, holder] of Object.entries(cast)) {
    const issued = await tokenByOperator(services, holder, DAY);
    if (issued) tokens[name] = issued.token;
    else console.error(`kyukyu-hub: the demo's ${name} has been shut out, and gets no token.`);
  }
  return tokens;
}
