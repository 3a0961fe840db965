import root from '../../jest.config.js';

export default {
  ...root.projects.find(({ displayName }) => displayName === 'hub'),
  displayName: 'faults',
  rootDir: '../..',
  // The suite kills its PostgreSQL, so it starts one of its own, with fsync left on.
  globalSetup: undefined,
  globalTeardown: undefined,
  testTimeout: 600_000,
  testMatch: ['<rootDir>/test/faults/*.test.ts'],
  verbose: true,
};
