import { audit } from '../../../platform/access/audit.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import type { Keyring } from '../../../platform/keyring.ts';
import type { SealedColumn } from '../../../platform/keys/sealed-columns.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { visiblePatientsById } from '../visibility.ts';
import { Identities } from './tables.ts';

export interface Identity {
  name: string | null;
  nameKana: string | null;
  birthDate: string | null;
}

export const UNIDENTIFIED: Identity = { name: null, nameKana: null, birthDate: null };

const placeOf = (patientId: string): string => `identity ${patientId}`;

export const sealedIdentities: SealedColumn = {
  table: 'patients.identities',
  column: 'sealed',
  keys: ['patient_id'],
  placeOf,
};

function open(keyring: Keyring, patientId: string, sealed: Buffer | null | undefined): Identity {
  return sealed ? keyring.openJson<Identity>(sealed, placeOf(patientId)) : UNIDENTIFIED;
}

const readSealed = visiblePatientsById<{ id: string; erased: boolean; sealed: Buffer | null }>(
  'identity',
  `patient.id, patient.erased_at IS NOT NULL AS erased,
   (SELECT sealed FROM patients.identities WHERE patient_id = patient.id)`,
);

export const loadIdentity = loadOne<Identity & { patientId: string }>(
  ({ patientId }) => patientId,
  isId,
  async (context, ids) => {
    const rows = (await readSealed(context, ids)).filter(({ erased }) => !erased);
    if (rows.length > 0)
      await audit(
        context,
        'identityRead',
        rows.map(({ id }) => id),
      );
    return rows.map(({ id, sealed }) => ({ patientId: id, ...open(context.keyring, id, sealed) }));
  },
);

/** For the subgraph's own use: nothing of it may reach the caller. */
export async function storedIdentity(
  { db, keyring }: Pick<Transaction, 'db' | 'keyring'>,
  patientId: string,
): Promise<Identity> {
  return open(keyring, patientId, (await db.findOneBy(Identities, { patientId }))?.sealed);
}

export async function storeIdentity(
  { db, keyring }: Transaction,
  patientId: string,
  identity: Identity,
): Promise<void> {
  await db.upsert(
    Identities,
    { patientId, sealed: keyring.sealJson(identity, placeOf(patientId)) },
    ['patientId'],
  );
}
