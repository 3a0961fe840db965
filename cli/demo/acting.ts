import { MINUTE } from '../../platform/clock.ts';
import { tell } from '../../platform/graph/port.ts';
import { actingAs, type Context, type Services } from '../../platform/services.ts';
import { tokenByOperator } from '../../subgraphs/directory/index.ts';

/** Whom each of the demo's tokens acts as. */
export type Cast = Record<string, { accountId: string } | { deviceId: string }>;

/** One of the cast, with their own rights; null if the demo's administrator has shut them out. */
export async function playing(
  services: Services,
  cast: Cast,
  name: string,
): Promise<Context | null> {
  const holder = cast[name];
  const issued = holder && (await tokenByOperator(services, holder, MINUTE));
  return issued ? actingAs(services, issued.actor) : null;
}

export function mutation(name: string, selection: string): string {
  const input = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
  return `mutation ($input: ${input}!) { ${name}(input: $input) { ${selection} userErrors { code field message } } }`;
}

export async function send(context: Context, name: string, input: object): Promise<void> {
  await tell(context, mutation(name, ''), input);
}
