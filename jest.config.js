import { BROWSERS, findChromium } from './test/browser/support/chromium.js';

const hasBrowser = Boolean(findChromium());
if (!hasBrowser) {
  const complaint = `None of ${BROWSERS.join(', ')} is on PATH`;
  if (process.env.KYUKYU_TEST_BROWSER === 'required') throw new Error(`${complaint}.`);
  console.warn(`\n${complaint}: the console's browser tests are NOT run.\n`);
}

// As the command sets it.
process.env.NODE_ENV = 'production';

const typeScript = { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] };

const shared = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: typeScript,
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.data'],
  // The clean-up after a file would reach into the modules that the next file uses.
  testEnvironmentOptions: { globalsCleanup: 'off' },
};

const root = import.meta.dirname.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
// Each worker loads these once, outside Jest's sandbox, rather than once for every file.
const hubCode = `^${root}/(cli|gateway|subgraphs|adapters|platform)/.*\\.ts$`;
const libraries = '(playwright-core/index|pg/esm/index|ws/wrapper)\\.mjs$';
const loadOnce = '<rootDir>/test/support/load-once.js';

const withPostgres = {
  ...shared,
  testEnvironment: '<rootDir>/test/support/environment.js',
  transform: { [hubCode]: loadOnce, [`/node_modules/${libraries}`]: loadOnce, ...typeScript },
  transformIgnorePatterns: [`/node_modules/(?!${libraries})`],
  globalSetup: '<rootDir>/test/support/start-postgres.js',
  globalTeardown: '<rootDir>/test/support/stop-postgres.js',
};

// These start the command, or a hub's services one by one, which takes seconds each time.
const PROCESSES = '{{process,operations,services}/*,docs/examples,fire-oa/sync}.test.ts';

export default {
  // Some tests start the command several times, which takes long on a busy machine.
  testTimeout: 150_000,
  maxWorkers: 2,
  // Jest's own half second can pass while a worker with nothing left open only frees its heap.
  workerGracefulExitTimeout: 5000,
  testSequencer: '<rootDir>/test/support/sequencer.js',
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
      testMatch: [
        '<rootDir>/test/**/*.test.ts',
        '!**/test/{browser,faults,package,peers}/**',
        `!**/test/${PROCESSES}`,
      ],
    },
    { ...withPostgres, displayName: 'processes', testMatch: [`<rootDir>/test/${PROCESSES}`] },
    hasBrowser && {
      ...withPostgres,
      displayName: 'browser',
      testMatch: ['<rootDir>/test/browser/**/*.test.ts'],
    },
  ].filter(Boolean),
};
