import { randomUUID } from 'node:crypto';
import { LessThan, Not } from 'typeorm';
import { DAY, plus } from '../../../../platform/clock.ts';
import { given, insertRow } from '../../../../platform/database/rows.ts';
import { page, type Connection } from '../../../../platform/graph/paging.ts';
import { idFilter } from '../../../../platform/input.ts';
import type { Services } from '../../../../platform/services.ts';
import type { QuerySignInsArgs, SignInOutcome } from '../../schema.generated.ts';
import { SignIns, type SignIn } from '../tables.ts';
import type { Visit } from '../visit.ts';

// The longest that six months can be.
const KEPT_FOR = 184 * DAY;

export function recordSignIn(
  { db, clock, address, userAgent }: Visit,
  { method, accountId }: Pick<SignIn, 'method' | 'accountId'>,
  outcome: SignInOutcome,
): Promise<void> {
  return insertRow(db, SignIns, {
    id: randomUUID(),
    at: clock.now(),
    accountId,
    method,
    outcome,
    address,
    userAgent,
  });
}

export function listSignIns({ db }: Services, args: QuerySignInsArgs): Promise<Connection<SignIn>> {
  const where = given<SignIn>({
    accountId: idFilter(args.userId),
    outcome: args.failuresOnly ? Not('SUCCEEDED' as const) : null,
  });
  return page(db.createQueryBuilder(SignIns, 'attempt').where(where), args, 'newest first');
}

export async function eraseOldSignIns({ db, clock }: Services): Promise<void> {
  await db.delete(SignIns, { at: LessThan(plus(clock.now(), -KEPT_FOR)) });
}
