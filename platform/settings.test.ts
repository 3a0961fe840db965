import { readFileSync } from 'node:fs';
import { readSettings, settingVariables, unknownVariables } from './settings.ts';

test('a flag wins over its variable, and a blank variable is unset', () => {
  const settings = readSettings(
    { KYUKYU_PORT: '1', DATABASE_URL: ' ', KYUKYU_PUBLIC_URL: 'https://hub.example/q/' },
    { port: '2' },
  );
  expect(settings).toMatchObject({
    port: 2,
    databaseUrl: undefined,
    publicUrl: 'https://hub.example/q',
    retentionDays: 90,
  });
});

test.each([
  ['KYUKYU_PORT', '65536'],
  ['KYUKYU_PORT', '80.5'],
  ['DATABASE_URL', 'mysql://hub:hunter2@db/hub'],
  ['KYUKYU_PUBLIC_URL', 'hub.example'],
  ['KYUKYU_ENCRYPTION_KEYS', 'hunter2'],
  ['KYUKYU_TRUSTED_PROXIES', '192.0.2.0/33'],
  ['KYUKYU_LOG_LEVEL', 'loud'],
  ['KYUKYU_SMTP_URL', 'https://hub:hunter2@mail.example'],
  ['KYUKYU_SMTP_URL', 'smtp://hub:hunter2%@mail.example'],
])('%s=%s is refused by name, without its value', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(
    new RegExp(`^${name} must be (?!.*hunter2).+\\.$`),
  );
});

test('a mail server needs a sender', () => {
  expect(() => readSettings({ KYUKYU_SMTP_URL: 'smtps://mail.example' })).toThrow(
    'KYUKYU_MAIL_FROM must be set',
  );
});

test('a misspelt variable is noticed', () => {
  expect(unknownVariables({ KYUKYU_PROT: '1', KYUKYU_PORT: '1', HOME: '/' })).toEqual([
    'KYUKYU_PROT',
  ]);
});

test('every setting is in the manual', () => {
  const manual = readFileSync(new URL('../docs/configuration.md', import.meta.url), 'utf8');
  expect(settingVariables.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
