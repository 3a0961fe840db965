import { z } from 'zod';
import { email, requiredText } from '../../../../platform/input.ts';
import { newPasskey } from '../passkeys/passkeys.ts';
import { creationOptions } from '../passkeys/webauthn.ts';
import { startEnrolment } from '../passwords/totp.ts';
import { visitRoutes } from '../visit.ts';
import { requestReset } from './issue.ts';
import { holderOf, readLink, resetPassword, setUpPasskey, setUpPassword } from './redeem.ts';

const link = z.object({ secret: requiredText(200) });
const newPassword = link.extend({ password: z.string(), code: z.string() });

/** The holder of a link has no session yet, and so cannot use the graph. */
export const linkRoutes = visitRoutes(({ step, entrance }) => {
  step('/session/forgot', z.object({ email }), requestReset);

  step('/session/link', link, async (visit, { secret }) => {
    const { purpose, user } = await readLink(visit, secret);
    return { purpose, name: user.name, email: user.email };
  });
  step('/session/link/passkey/start', link, async (visit, { secret }) =>
    creationOptions(visit, await holderOf(visit, secret, 'SET_UP'), visit.origin),
  );
  step('/session/link/password/start', link, async (visit, { secret }) =>
    startEnrolment(visit, await holderOf(visit, secret, 'SET_UP')),
  );

  entrance('/session/link/passkey', link.extend(newPasskey.shape), setUpPasskey);
  entrance(
    '/session/link/password',
    newPassword.extend({ totpKey: requiredText(100) }),
    setUpPassword,
  );
  entrance('/session/link/reset', newPassword, resetPassword);
});
