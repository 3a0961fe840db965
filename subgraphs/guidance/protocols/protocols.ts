import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { lockName } from '../../../platform/database/database.ts';
import { given, insertRow } from '../../../platform/database/rows.ts';
import { batched } from '../../../platform/graph/batch.ts';
import {
  connectionOf,
  pageSize,
  type Connection,
  type PageArguments,
} from '../../../platform/graph/paging.ts';
import { parseInput, text } from '../../../platform/input.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { Failure, refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { GuidanceProtocolPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { checkedDefinition } from './definition.ts';
import { SHIPPED } from './shipped/index.ts';
import { Adoptions, Protocols, type Adoption, type Protocol } from './tables.ts';

type Reader = Pick<Context, 'db'>;

/** Without a version, the latest. */
export async function findProtocol(
  { db }: Reader,
  key: string,
  version?: number | null,
): Promise<Protocol | null> {
  return (
    SHIPPED.findLast((each) => each.key === key && each.version === (version ?? each.version)) ??
    db.findOne(Protocols, { where: given<Protocol>({ key, version }), order: { version: 'DESC' } })
  );
}

export async function requireProtocol(
  reader: Reader,
  key: string,
  version?: number | null,
): Promise<Protocol> {
  const protocol = await findProtocol(reader, key, version);
  if (!protocol) throw refusal(missing.protocol, 'protocol');
  return protocol;
}

/** A version that a log or an adoption names, and that therefore exists. */
export const loadProtocol = batched<Protocol, { protocolKey: string; protocolVersion: number }>(
  (context, names) => {
    const found = new Map<string, Promise<Protocol>>();
    return Promise.all(
      names.map(({ protocolKey, protocolVersion }) => {
        const name = `${protocolKey} ${protocolVersion}`;
        const protocol = found.get(name) ?? requireProtocol(context, protocolKey, protocolVersion);
        found.set(name, protocol);
        return protocol;
      }),
    );
  },
);

export async function listProtocols(
  { db }: Reader,
  { first, after }: PageArguments,
): Promise<Connection<Protocol>> {
  const size = pageSize(first);
  const from =
    after == null ? '' : /^protocol (\S+)$/.exec(Buffer.from(after, 'base64url').toString())?.[1];
  if (from === undefined || from.includes('\0')) throw new Failure(400, platform.CURSOR_INVALID());
  const published = await db
    .createQueryBuilder(Protocols, 'protocol')
    .distinctOn(['protocol.key'])
    .where('protocol.key > :from', { from })
    .orderBy({ 'protocol.key': 'ASC', 'protocol.version': 'DESC' })
    .limit(size + 1)
    .getMany();
  const latest = new Map([...SHIPPED, ...published].map((protocol) => [protocol.key, protocol]));
  const all = [...latest.values()]
    .filter(({ key }) => key > from)
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const cursorOf = ({ key }: Protocol): string =>
    Buffer.from(`protocol ${key}`).toString('base64url');
  return connectionOf(all.slice(0, size), cursorOf, all.length > size);
}

export function publishProtocol(
  context: WriteContext,
  input: Schema.GuidanceProtocolPublishInput,
): Promise<GuidanceProtocolPayload> {
  const definition = checkedDefinition(input);
  const { key } = definition;
  const departmentId = organisationOf(context.actor);
  return context.write(async (tx) => {
    await lockName(tx.db, `guidance protocol ${key}`);
    const latest = await findProtocol(tx, key);
    if (latest && latest.departmentId !== departmentId)
      throw refusal(messages.PROTOCOL_KEY_TAKEN(), 'key');
    const version = (latest?.version ?? 0) + 1;
    await insertRow(tx.db, Protocols, {
      key,
      version,
      departmentId,
      publishedAt: tx.now,
      definition,
    });
    return { protocolCode: key, version };
  });
}

export function adoptionOf({ db, actor }: Context): Promise<Adoption | null> {
  return db.findOneBy(Adoptions, { departmentId: organisationOf(actor) });
}

export async function adoptProtocol(
  context: WriteContext,
  input: Schema.GuidanceProtocolAdoptInput,
): Promise<GuidanceProtocolPayload> {
  const { approval = null } = parseInput(z.object({ approval: text(200) }), input);
  const { key, version } = await requireProtocol(context, input.protocol, input.version);
  return context.write(async ({ db, actor, now }) => {
    const adoption = { protocolKey: key, protocolVersion: version, approval, adoptedAt: now };
    await db.upsert(Adoptions, { departmentId: organisationOf(actor), ...adoption }, [
      'departmentId',
    ]);
    return { protocolCode: key, version };
  });
}

/** The version that the department adopted, unless the dispatcher names another protocol. */
export async function protocolToUse(context: Context, named?: string | null): Promise<Protocol> {
  const adoption = await adoptionOf(context);
  if (adoption && (named ?? adoption.protocolKey) === adoption.protocolKey)
    return loadProtocol(context, adoption);
  if (named == null) throw refusal(messages.NO_PROTOCOL_ADOPTED(), 'protocol');
  return requireProtocol(context, named);
}
