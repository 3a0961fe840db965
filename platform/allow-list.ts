import { z } from 'zod';
import { otherwise } from './input.ts';
import { messages } from './messages.ts';

/** An origin that the hub may call, such as `https://emr.example:8443`. The port may be `*`. */
const ENTRY = /^(https?:\/\/[^\s/?#@*]+?)(:\*)?\/?$/;

function parseEntry(entry: string): { origin: URL; anyPort: boolean } | undefined {
  const [, origin = '', anyPort] = ENTRY.exec(entry) ?? [];
  return URL.canParse(origin) ? { origin: new URL(origin), anyPort: Boolean(anyPort) } : undefined;
}

export function isAllowListEntry(entry: string): boolean {
  return parseEntry(entry) !== undefined;
}

/** Whether the operator lets the hub call this URL. Check it when it is registered, and at each call. */
export function isAllowedUrl(allowList: readonly string[], address: string): boolean {
  if (!URL.canParse(address)) return false;
  const url = new URL(address);
  if (url.username || url.password) return false;
  return allowList
    .map(parseEntry)
    .some(
      (entry) =>
        entry?.origin.protocol === url.protocol &&
        entry.origin.hostname === url.hostname &&
        (entry.anyPort || entry.origin.port === url.port),
    );
}

/** The rule for a URL in an input, which the hub is to call. */
export function allowedUrl(allowList: readonly string[]): z.ZodType<string> {
  const isAllowed = (url: string): boolean =>
    /^[^\s#]{1,2000}$/.test(url) && isAllowedUrl(allowList, url);
  return z.string().trim().refine(isAllowed, otherwise(messages.URL_NOT_ALLOWED()));
}
