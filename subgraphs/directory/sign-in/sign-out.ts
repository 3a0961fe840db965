import { z } from 'zod';
import { endSessions } from '../../../platform/access/sessions.ts';
import { id, parseInput } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { UserPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { lockUser, requireUser } from './credentials.ts';

function signOut(
  context: WriteContext,
  accountId: string,
  sparedSessionId?: string,
): Promise<UserPayload> {
  return context.write(async ({ db }) => {
    await lockUser(db, accountId);
    await endSessions(db, [accountId], sparedSessionId);
    return { accountId };
  });
}

export function signViewerOut(
  context: WriteContext,
  { thisSessionToo }: Schema.ViewerSignOutInput,
): Promise<UserPayload> {
  requireUser(context);
  const { actor } = context;
  return signOut(context, actor.id, thisSessionToo ? undefined : actor.sessionId);
}

export function signUserOut(
  context: WriteContext,
  input: Schema.UserSignOutInput,
): Promise<UserPayload> {
  return signOut(context, parseInput(z.object({ userId: id }), input).userId);
}
