import root from '../../jest.config.js';

export default {
  ...root.projects.find(({ displayName }) => displayName === 'unit'),
  displayName: 'package',
  rootDir: '../..',
  // The install may have to download every dependency.
  testTimeout: 600_000,
  testMatch: ['<rootDir>/test/package/*.test.ts'],
};
