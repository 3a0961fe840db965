import { z } from 'zod';
import {
  ownOrigin,
  seatBrowser,
  setCookie,
  takeSeat,
  tokenAtSeat,
} from '../../../platform/access/cookies.ts';
import { jsonOf, type Routes } from '../../../platform/http.ts';
import { requiredText, text } from '../../../platform/input.ts';
import { MAX_DEVICE_NAME, revoke, tokenForQrCode } from './tokens.ts';

const qrCodeRules = z.object({ code: requiredText(200), deviceName: text(MAX_DEVICE_NAME) });

/** How a browser opens and ends a session, which it holds as a cookie. */
export const browserRoutes: Routes = (app, services) => {
  const options = { config: { access: 'public' } } as const;

  app.post('/session/qr-code', options, async (request, reply) => {
    ownOrigin(request.headers, services);
    const { code, deviceName = null } = jsonOf(request, qrCodeRules);
    return seatBrowser(reply, services, await tokenForQrCode(services, code, deviceName));
  });

  app.delete('/session', options, async (request, reply) => {
    const seat = takeSeat(request);
    const token = tokenAtSeat(request, services, seat);
    if (!token) return {};
    await revoke(services, token);
    setCookie(reply, services, { name: String(seat), value: '', lifetime: 0 });
    return {};
  });
};
