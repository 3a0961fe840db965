import { randomUUID } from 'node:crypto';
import { startHub } from '../../dist/cli/hub.js';
import { shapeOf } from '../../dist/cli/shape.js';
import { authenticate, bearerToken } from '../../dist/platform/access/sessions.js';
import { Keyring } from '../../dist/platform/keyring.js';
import { createLog } from '../../dist/platform/log.js';
import { contextOf } from '../../dist/platform/services.js';
import { readSettings } from '../../dist/platform/settings.js';

const settings = readSettings(process.env);

/** What the hub's resolvers need: its database, its keys and its graph. No port is opened. */
export const { services } = await startHub({
  settings,
  databaseUrl: settings.databaseUrl,
  keyring: new Keyring(settings.encryptionKeys),
  log: createLog(settings.logLevel),
  shape: settings.only && shapeOf(settings, settings.only),
});

export async function contextFor({ authorization }, given = services) {
  const actor = await authenticate(given, bearerToken(authorization));
  return contextOf(given, { actor, language: 'ja', requestId: randomUUID() });
}
