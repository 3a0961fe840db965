import { operatorActor } from '../../platform/access/actor.ts';
import { HOUR } from '../../platform/clock.ts';
import { tell } from '../../platform/graph/port.ts';
import { OperatorError } from '../../platform/problems.ts';
import { actingAs, type Services } from '../../platform/services.ts';
import type { Flags } from '../../platform/settings.ts';
import { tokenByOperator, userIdOf } from '../../subgraphs/directory/index.ts';
import { settingsFrom, withHub } from '../lifecycle.ts';

const TOKEN_HOURS = 12;
const USER_CREATE = `mutation ($input: UserCreateInput!) {
  userCreate(input: $input) { user { id email } userErrors { code field message } }
}`;
const SETUP_LINK_ISSUE = `mutation ($input: UserSetupLinkIssueInput!) {
  userSetupLinkIssue(input: $input) { url expiresAt userErrors { code field message } }
}`;

/** Says on standard error what the link is, and resolves with it. */
async function setupLink(
  services: Services,
  email: string,
  input: { userId: string; resetCredentials?: boolean },
): Promise<string> {
  const operator = actingAs(services, operatorActor);
  const { url, expiresAt } = await tell<{ url: string; expiresAt: string }>(
    operator,
    SETUP_LINK_ISSUE,
    input,
  );
  console.error(`A link with which ${email} sets up their sign-in, once, until ${expiresAt}:`);
  return url;
}

/** The token alone goes to standard output, for a script to take. */
async function printToken(services: Services, email: string): Promise<void> {
  const issued = await tokenByOperator(services, { email }, TOKEN_HOURS * HOUR);
  if (!issued) throw new OperatorError(`no user who may sign in has the e-mail address ${email}.`);
  console.error(`A bearer token for ${email}, valid for ${TOKEN_HOURS} hours:`);
  console.log(issued.token);
}

export function createAdministrator({
  name,
  email,
  ...flags
}: Flags & { name: string; email: string }): Promise<void> {
  return withHub(settingsFrom(flags), 'visit', async ({ services }) => {
    const operator = actingAs(services, operatorActor);
    const { user } = await tell<{ user: { id: string; email: string } }>(operator, USER_CREATE, {
      name,
      email,
      role: 'ADMIN',
    });
    console.error(await setupLink(services, user.email, { userId: user.id }));
    await printToken(services, user.email);
  });
}

export function issueToken({ email, ...flags }: Flags & { email: string }): Promise<void> {
  return withHub(settingsFrom(flags), 'lookup', ({ services }) =>
    printToken(services, email.toLowerCase()),
  );
}

export function issueSetupLink({
  email,
  reset,
  ...flags
}: Flags & { email: string; reset?: boolean }): Promise<void> {
  return withHub(settingsFrom(flags), 'lookup', async ({ services }) => {
    const userId = await userIdOf(services.db, email.toLowerCase());
    if (!userId) throw new OperatorError(`no user has the e-mail address ${email}.`);
    console.log(await setupLink(services, email, { userId, resetCredentials: reset }));
  });
}
