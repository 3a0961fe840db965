// What every way of signing in ends with: a session or a refusal, and a line in the history.
import { serviceActor } from '../../../platform/access/actor.ts';
import { audit } from '../../../platform/access/audit.ts';
import { HOUR } from '../../../platform/clock.ts';
import { actingAs } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { Accounts } from '../accounts/tables.ts';
import type { SignInMethod, SignInOutcome } from '../schema.generated.ts';
import { recordSignIn } from './history/history.ts';
import { overLimit } from './throttle.ts';
import { issue, usableAccount, type Token } from './tokens.ts';
import type { Visit } from './visit.ts';

export interface Attempt {
  method: SignInMethod;
  /** Null if it is for no known user. */
  accountId: string | null;
  /** What the visitor is told if it fails, which is the same whatever the reason. */
  refusal: Error;
}

/** Thrown inside `admit`, to undo its transaction and record this outcome. */
export class Denial extends Error {
  constructor(readonly outcome: SignInOutcome) {
    super(outcome);
  }
}

export async function deny(visit: Visit, attempt: Attempt, outcome: SignInOutcome): Promise<never> {
  if (await overLimit(visit, ['recordsFromNetwork', visit.network])) throw attempt.refusal;
  await visit.db.transaction(async (db) => {
    await recordSignIn({ ...visit, db }, attempt, outcome);
    const recorder = { ...actingAs(visit, serviceActor), db, requestId: visit.requestId };
    await audit(recorder, 'signInFail', attempt.accountId ? [attempt.accountId] : []);
  });
  throw attempt.refusal;
}

export type Admission = Omit<Transaction, 'publish'>;

/**
 * Opens a session for a shift. `spend` checks that the proof still holds and uses it up, under the
 * account's lock, so that a change of credentials either comes first or ends the session.
 */
export async function admit(
  visit: Visit,
  attempt: Attempt & { accountId: string; isProven?: boolean },
  spend: (admission: Admission) => Promise<void>,
): Promise<Token> {
  const { accountId: id, isProven } = attempt;
  try {
    return await visit.db.transaction(async (db) => {
      await db.findOne(Accounts, { where: { id }, lock: { mode: 'for_no_key_update' } });
      const { actor } = (await usableAccount(db, { id, kind: 'USER' })) ?? {};
      if (!actor) throw new Denial('SHUT_OUT');
      await spend({
        ...actingAs(visit, actor),
        db,
        requestId: visit.requestId,
        now: visit.clock.now(),
      });
      await recordSignIn({ ...visit, db }, attempt, 'SUCCEEDED');
      return issue(visit, db, actor, visit.settings.userSessionHours * HOUR, isProven);
    });
  } catch (error) {
    if (error instanceof Denial) return deny(visit, attempt, error.outcome);
    throw error;
  }
}
