import { randomUUID } from 'node:crypto';
import { owners } from '../../cli/maintenance.ts';
import { Keyring } from '../../platform/keyring.ts';
import { newUser, withPassword } from '../access/support/visitor.ts';
import { IDENTITY } from '../support/hub.ts';
import { photo } from '../support/media.ts';
import { startReceiver } from '../support/receiver.ts';

export const sealedColumns = owners.flatMap(({ sealed = [] }) => sealed);

export const FIRST_PATIENT = { identity: IDENTITY, idempotencyKey: 'first' };

/** Has a value written to every sealed column, as users would. `room` is a `controlRoom`. */
export async function sealEverywhere(hub, room) {
  const { crew, hospital } = room;
  const patient = await crew.register(FIRST_PATIENT);
  await crew.change('patientUpdate', patient, { complaint: '胸痛' });
  await crew.upload(patient, await photo());
  const user = await withPassword(hub, await newUser(hub));
  const call = await room.call();
  await call.step('guidanceLogCorrect', { form: { town: '架空町' } });

  const server = await startReceiver(() => ({
    json: { issuer: url, authorization_endpoint: url, jwks_uri: url, token_endpoint: url },
  }));
  const { url } = server;
  const provider = { name: 'Invented', issuer: url, clientId: 'hub', clientSecret: randomUUID() };
  await hub.admin.mutate('oidcProviderSet', { organisationId: hospital.id, ...provider });
  const emr = await hub.client('EMR', hospital.id);
  await emr.mutate('fhirEndpointSet', { url, bearerToken: 'x' });
  const partner = await hub.client('HOSPITAL', hospital.id);
  await partner.mutate('webhookCreate', { url });
  return { patient, user, call, emr, partner, server };
}

/** Every sealed value by its place, opened with these keys alone. */
export async function openedValues(hub, keys) {
  const values = {};
  for (const { table, column, keys: names, placeOf } of sealedColumns) {
    const rows = await hub.sql(
      `SELECT ${column} AS value, ${names} FROM ${table} WHERE ${column} IS NOT NULL`,
    );
    for (const { value, ...row } of rows) {
      const place = placeOf(...Object.values(row));
      values[place] = new Keyring(keys).open(value, place).toString('base64');
    }
  }
  return values;
}
