import { z } from 'zod';
import { cookieOf, setCookie } from '../../../../platform/access/cookies.ts';
import { flag, id, requiredText } from '../../../../platform/input.ts';
import { visitRoutes } from '../visit.ts';
import { CALLBACK_PATH, signInWithProvider, startAtProvider, TIME_AT_PROVIDER } from './sign-in.ts';

// No seat has a hyphen in its name.
const COOKIE = 'oidc-verifier';

export const oidcRoutes = visitRoutes(({ app, step, entrance }) => {
  step(
    '/session/oidc/start',
    z.object({ providerId: id, fresh: flag, afterSignOut: flag }),
    async (visit, start, { reply }) => {
      const { url, verifier } = await startAtProvider(visit, start);
      setCookie(reply, visit, { name: COOKIE, value: verifier, lifetime: TIME_AT_PROVIDER });
      return { url };
    },
  );

  // A request that another site sends the browser on carries no strict cookie. So this only passes
  // the answer to the page, which posts it like any other proof.
  app.get(CALLBACK_PATH, { config: { access: 'public' } }, (request, reply) => {
    const { search } = new URL(request.url, 'http://hub');
    return reply.redirect(
      `../../#/sign-in/provider/${Buffer.from(search).toString('base64url')}`,
      303,
    );
  });

  entrance(
    '/session/oidc',
    z.object({ answer: requiredText(12_000) }),
    (visit, { answer }, { request, reply }) => {
      setCookie(reply, visit, { name: COOKIE, value: '', lifetime: 0 });
      const query = Buffer.from(answer, 'base64url').toString();
      return signInWithProvider(visit, query, cookieOf(request.headers, visit, COOKIE));
    },
  );
});
