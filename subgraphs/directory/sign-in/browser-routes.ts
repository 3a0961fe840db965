import { z } from 'zod';
import { setCookie, takeSeat, tokenAtSeat } from '../../../platform/access/cookies.ts';
import { actorsOf } from '../../../platform/access/sessions.ts';
import { email, requiredText, text } from '../../../platform/input.ts';
import { offeredProviders } from './oidc/providers.ts';
import { credential } from './passkeys/webauthn.ts';
import { signInWithPasskey, startPasskeySignIn } from './passkeys/sign-in.ts';
import { signInWithPassword } from './passwords/sign-in.ts';
import { MAX_DEVICE_NAME, revoke, tokenForQrCode } from './tokens.ts';
import { visitRoutes } from './visit.ts';

const qrCodeRules = z.object({ code: requiredText(200), deviceName: text(MAX_DEVICE_NAME) });
const passwordRules = z.object({ email, password: z.string(), code: z.string() });

/** How a browser opens and ends a session, which it holds as a cookie. */
export const browserRoutes = visitRoutes(({ app, services, step, entrance }) => {
  const options = { config: { access: 'public' } } as const;

  app.get('/session/options', options, async () => ({
    sendsEmail: Boolean(services.settings.smtpUrl),
    providers: await offeredProviders(services),
  }));

  entrance(
    '/session/qr-code',
    qrCodeRules,
    async (visit, { code, deviceName = null }, { request }) => {
      const held = tokenAtSeat(request, visit, takeSeat(request));
      const holder = held ? (await actorsOf(visit, [held])).get(held) : undefined;
      return tokenForQrCode(visit, code, deviceName, holder);
    },
  );

  step('/session/passkey/start', z.object({}), startPasskeySignIn);
  entrance('/session/passkey', z.object({ credential }), signInWithPasskey);
  entrance('/session/password', passwordRules, signInWithPassword);

  app.delete('/session', options, async (request, reply) => {
    const seat = takeSeat(request);
    const token = tokenAtSeat(request, services, seat);
    if (!token) return {};
    await revoke(services, token);
    setCookie(reply, services, { name: String(seat), value: '', lifetime: 0 });
    return {};
  });
});
