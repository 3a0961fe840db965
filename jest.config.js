import { findChromium } from './test/browser/support/chromium.js';

const hasBrowser = Boolean(findChromium());
if (!hasBrowser) {
  const complaint = 'No chromium, chromium-browser or google-chrome is on PATH';
  if (process.env.KYUKYU_TEST_BROWSER === 'required') throw new Error(`${complaint}.`);
  console.warn(`\n${complaint}: the console's browser tests are NOT run.\n`);
}

const shared = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.data'],
};

const withPostgres = {
  ...shared,
  globalSetup: '<rootDir>/test/support/start-postgres.js',
  globalTeardown: '<rootDir>/test/support/stop-postgres.js',
};

export default {
  // Some tests start the command several times, which takes long on a busy machine.
  testTimeout: 150_000,
  maxWorkers: 2,
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: [
        '<rootDir>/{cli,gateway,subgraphs,adapters,platform,console,scripts}/**/*.test.ts',
      ],
    },
    {
      ...withPostgres,
      displayName: 'hub',
      testMatch: ['<rootDir>/test/**/*.test.ts', '!**/test/{browser,faults}/**'],
    },
    hasBrowser && {
      ...withPostgres,
      displayName: 'browser',
      testMatch: ['<rootDir>/test/browser/**/*.test.ts'],
    },
  ].filter(Boolean),
};
