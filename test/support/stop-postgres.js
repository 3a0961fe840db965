import { rm } from 'node:fs/promises';

export default async function stop() {
  const { directory, postgres } = globalThis.testPostgres;
  await postgres.stop();
  await rm(directory, { recursive: true });
}
