import { createHash } from 'node:crypto';

export const BACKUPS = new URL('../../released/backups/', import.meta.url);

/** Answers hold addresses, which must not depend on the port. */
export const PUBLIC_URL = 'https://hub.example';

export const digestOf = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Resolves with a function that gives the answer to a question, as the account that it names. */
export async function readerOf(hub, accounts) {
  const clients = {};
  for (const [name, id] of Object.entries(accounts)) clients[name] = await hub.signIn(id);
  return ({ account, query }) => clients[account].query(query);
}

export async function imageOf(reader, patient) {
  const { attachments } = await reader.patient(patient, 'attachments { url }');
  const response = await reader.fetch(new URL(attachments[0].url, reader.hub.url).pathname);
  return Buffer.from(await response.arrayBuffer());
}
