import { audit } from '../../../../platform/access/audit.ts';
import { hashOf } from '../../../../platform/access/secrets.ts';
import { enqueue, type Task } from '../../../../platform/background/jobs.ts';
import { SECOND } from '../../../../platform/clock.ts';
import type { Context, Services } from '../../../../platform/services.ts';
import { isSetUp } from '../credentials.ts';
import { Passwords, SignInLinks } from '../tables.ts';
import { usableAccount } from '../tokens.ts';
import { invitation, nothingToReset, reset, type Letter } from './letters.ts';
import { LINK_LIFETIMES, linkUrl, makeLink } from './links.ts';

interface Mailing {
  kind: 'INVITATION' | 'RESET';
  accountId: string | null;
  /** In milliseconds. By then nobody is waiting for it. */
  giveUpAt: number;
}

const TASK = 'sign-in-mail';
const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

export function queueMail(
  { db, clock }: Pick<Services, 'db' | 'clock'>,
  kind: Mailing['kind'],
  accountId: string | null,
): Promise<void> {
  const mailing: Mailing = { kind, accountId, giveUpAt: +clock.now() + LINK_LIFETIMES[kind] };
  return enqueue(db, TASK, mailing, { lane: 'mail' });
}

/** Its error names no address, unlike the library's, which quotes the server. */
async function send({ settings }: Services, to: string, letter: Letter): Promise<void> {
  const { createTransport } = await import('nodemailer');
  const url = new URL(settings.smtpUrl ?? '');
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const secure = url.protocol === 'smtps:';
  const isLocal = LOOPBACK.includes(host);
  const timeout = settings.outboundTimeoutSeconds * SECOND;
  const transport = createTransport({
    host,
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    // A link is a credential, so it crosses no network in the clear.
    requireTLS: !isLocal,
    ignoreTLS: isLocal,
    auth: url.username
      ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) }
      : undefined,
    dnsTimeout: timeout,
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout,
  });
  const from = { name: '救急ハブ', address: settings.mailFrom ?? '' };
  await transport
    .sendMail({ from, to: { name: '', address: to }, ...letter })
    .catch(({ code, responseCode }: { code?: string; responseCode?: number }) => {
      throw new Error(`The mail server took no message (${responseCode ?? code})`);
    })
    .finally(() => transport.close());
}

/** The link is made for each attempt, so that the queue never holds a secret. */
function compose(
  context: Context,
  kind: Mailing['kind'],
  accountId: string,
): Promise<{ to: string; letter: Letter; secret?: string } | undefined> {
  return context.db.transaction(async (db) => {
    const { account } = (await usableAccount(db, { id: accountId })) ?? {};
    if (!account?.email || (kind === 'INVITATION' && (await isSetUp(db, accountId))))
      return undefined;
    const { email: to, name } = account;
    if (kind === 'RESET' && !(await db.existsBy(Passwords, { accountId })))
      return { to, letter: nothingToReset(name) };
    const { secret, expiresAt } = await makeLink({ ...context, db }, accountId, kind);
    const write = kind === 'RESET' ? reset : invitation;
    return { to, secret, letter: write(name, { url: linkUrl(context, secret), expiresAt }) };
  });
}

export const mailTask: Task<Mailing> = {
  name: TASK,
  async run(context, { kind, accountId, giveUpAt }) {
    if (!accountId) return;
    if (+context.clock.now() >= giveUpAt || !context.settings.smtpUrl) {
      return audit(context, 'signInMailAbandon', [accountId]);
    }
    const mail = await compose(context, kind, accountId);
    if (!mail) return;
    await send(context, mail.to, mail.letter).catch(async (error: unknown) => {
      if (mail.secret) await context.db.delete(SignInLinks, { secretHash: hashOf(mail.secret) });
      throw error;
    });
    await audit(context, 'signInMailSend', [accountId]);
  },
};
