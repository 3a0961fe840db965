import { isIP } from 'node:net';
import { z } from 'zod';
import { isAllowListEntry } from './allow-list.ts';
import { parseKeys } from './keyring.ts';
import { OperatorError } from './problems.ts';

function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, { error })
    .transform(Number)
    .refine((value) => value >= min && value <= max, { error });
}

function isAddressOrRange(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(bits) >= 1 && Number(bits) <= (family === 4 ? 32 : 128);
}

const commaList = z.string().transform((text) => text.split(',').map((item) => item.trim()));
const baseUrl = z
  .url({ protocol: /^https?$/, error: 'an http or https URL' })
  .refine((url) => !/[?#@]/.test(url), { error: 'a URL without query, fragment or password' })
  .transform((url) => url.replace(/\/+$/, ''));
const subgraphUrl = z
  .string()
  .regex(/^\w+=/, { error: 'a list like patients=http://a:4001,heli=http://b:4001' })
  .transform((item) => ({ name: item.split('=')[0], url: item.slice(item.indexOf('=') + 1) }))
  .pipe(z.object({ name: z.string(), url: baseUrl }));
const logLevels = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** Each setting's variable and its rule. docs/configuration.md describes them. */
const rules = {
  databaseUrl: [
    'DATABASE_URL',
    z
      .url({ protocol: /^postgres(ql)?$/, error: 'a URL like postgres://user:password@host/name' })
      .optional(),
  ],
  host: ['KYUKYU_HOST', z.string().default('127.0.0.1')],
  port: ['KYUKYU_PORT', wholeNumber(0, 65_535).default(4000)],
  publicUrl: ['KYUKYU_PUBLIC_URL', baseUrl.optional()],
  only: ['KYUKYU_ONLY', commaList.optional()],
  subgraphUrls: ['KYUKYU_SUBGRAPH_URLS', commaList.pipe(z.array(subgraphUrl)).default([])],
  drainSeconds: ['KYUKYU_DRAIN_SECONDS', wholeNumber(0, 300).default(0)],
  privacyPolicyUrl: [
    'KYUKYU_PRIVACY_POLICY_URL',
    z.url({ protocol: /^https?$/, error: 'an http or https URL' }).optional(),
  ],
  trustedProxies: [
    'KYUKYU_TRUSTED_PROXIES',
    commaList
      .refine((items) => items.every(isAddressOrRange), {
        error: 'IP addresses or CIDR ranges, separated by commas',
      })
      .default(['127.0.0.0/8', '::1']),
  ],
  outboundAllowList: [
    'KYUKYU_OUTBOUND_ALLOW_LIST',
    commaList
      .refine((items) => items.every(isAllowListEntry), {
        error: 'origins such as https://emr.example:8443, separated by commas',
      })
      .default([]),
  ],
  dataDir: ['KYUKYU_DATA_DIR', z.string().optional()],
  postgresBin: ['KYUKYU_POSTGRES_BIN', z.string().optional()],
  encryptionKeys: [
    'KYUKYU_ENCRYPTION_KEYS',
    z
      .string()
      .transform(parseKeys)
      .refine((keys) => keys !== undefined, {
        error: '32-byte keys in base64, separated by commas (openssl rand -base64 32)',
      })
      .optional(),
  ],
  databasePoolSize: ['KYUKYU_DATABASE_POOL_SIZE', wholeNumber(1, 500).default(10)],
  // Hospitals see a patient for 48 hours, so nothing may be erased sooner.
  retentionDays: ['KYUKYU_RETENTION_DAYS', wholeNumber(3, 36_500).default(90)],
  feedRetentionDays: ['KYUKYU_FEED_RETENTION_DAYS', wholeNumber(1, 365).default(7)],
  staleMinutes: ['KYUKYU_STALE_MINUTES', wholeNumber(1, 2880).default(60)],
  crewSessionHours: ['KYUKYU_CREW_SESSION_HOURS', wholeNumber(1, 8760).default(168)],
  // A fire department's shift is 24 hours, and a ward's night shift 16; handing over takes a while.
  userSessionHours: ['KYUKYU_USER_SESSION_HOURS', wholeNumber(1, 168).default(25)],
  smtpUrl: [
    'KYUKYU_SMTP_URL',
    z
      .url({
        protocol: /^smtps?$/,
        hostname: /./,
        error: 'a URL like smtp://user:password@host:587',
      })
      .refine((url) => !/[?#]|%(?![0-9a-f]{2})/i.test(url), {
        error: 'a URL without query, its password percent-encoded',
      })
      .optional(),
  ],
  mailFrom: ['KYUKYU_MAIL_FROM', z.email({ error: 'an e-mail address' }).optional()],
  requestsPerMinute: ['KYUKYU_REQUESTS_PER_MINUTE', wholeNumber(1, 100_000_000).default(6000)],
  subgraphTimeoutSeconds: ['KYUKYU_SUBGRAPH_TIMEOUT_SECONDS', wholeNumber(1, 300).default(15)],
  outboundTimeoutSeconds: ['KYUKYU_OUTBOUND_TIMEOUT_SECONDS', wholeNumber(1, 60).default(20)],
  twilioAccountSid: [
    'KYUKYU_TWILIO_ACCOUNT_SID',
    z
      .string()
      .regex(/^AC[0-9a-f]{32}$/i, { error: 'AC and 32 hex digits' })
      .optional(),
  ],
  twilioAuthToken: ['KYUKYU_TWILIO_AUTH_TOKEN', z.string().optional()],
  twilioFrom: ['KYUKYU_TWILIO_FROM', z.string().optional()],
  twilioUrl: ['KYUKYU_TWILIO_URL', baseUrl.default('https://api.twilio.com')],
  socketPingSeconds: ['KYUKYU_SOCKET_PING_SECONDS', wholeNumber(1, 300).default(15)],
  tlsCertFile: ['KYUKYU_TLS_CERT_FILE', z.string().optional()],
  tlsKeyFile: ['KYUKYU_TLS_KEY_FILE', z.string().optional()],
  tlsCaFile: ['KYUKYU_TLS_CA_FILE', z.string().optional()],
  metricsToken: [
    'KYUKYU_METRICS_TOKEN',
    z
      .string()
      .regex(/^[!-~]{16,}$/, { error: 'at least 16 ASCII characters, without spaces' })
      .optional(),
  ],
  otlpUrl: ['KYUKYU_OTLP_URL', baseUrl.optional()],
  tracePercent: ['KYUKYU_TRACE_PERCENT', wholeNumber(0, 100).default(100)],
  backupPassphrase: ['KYUKYU_BACKUP_PASSPHRASE', z.string().optional()],
  logLevel: [
    'KYUKYU_LOG_LEVEL',
    z.enum(logLevels, { error: `one of ${logLevels.join(', ')}` }).default('info'),
  ],
} as const;

type Name = keyof typeof rules;
type Environment = Record<string, string | undefined>;
export type Settings = { [N in Name]: z.output<(typeof rules)[N][1]> };

const SET_TOGETHER: Record<string, Name[]> = {
  Twilio: ['twilioAccountSid', 'twilioAuthToken', 'twilioFrom'],
  TLS: ['tlsCertFile', 'tlsKeyFile'],
  'e-mail': ['smtpUrl', 'mailFrom'],
};

/** Command-line flags, which win over their variables: `--data-dir` is `dataDir`. */
export type Flags = Partial<Record<Name, string>>;

export const settingVariables: string[] = Object.values(rules).map(([variable]) => variable);

/** Throws for the first wrong setting. Its value may be a secret, so the error leaves it out. */
export function readSettings(environment: Environment, flags: Flags = {}): Settings {
  const entries = Object.entries(rules).map(([name, [variable, rule]]) => {
    const flag = flags[name as Name];
    const result = rule.safeParse(flag ?? (environment[variable]?.trim() || undefined));
    if (result.success) return [name, result.data];
    const flagName = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    const source = flag === undefined ? variable : flagName;
    throw new OperatorError(`${source} must be ${result.error.issues[0]?.message}.`);
  });
  const settings = Object.fromEntries(entries) as Settings;
  for (const [service, names] of Object.entries(SET_TOGETHER)) {
    const unset = names.find((name) => !settings[name]);
    if (unset && names.some((name) => settings[name])) {
      throw new OperatorError(
        `${rules[unset][0]} must be set, along with the other ${service} settings.`,
      );
    }
  }
  return settings;
}

/** Variables that look like the hub's but are not, and so are probably misspelt. */
export function unknownVariables(environment: Environment): string[] {
  return Object.keys(environment).filter(
    (name) => /^KYUKYU_(?!TEST_)/.test(name) && !settingVariables.includes(name),
  );
}
