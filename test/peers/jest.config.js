import root from '../../jest.config.js';

export default {
  ...root.projects.find(({ displayName }) => displayName === 'hub'),
  displayName: 'peers',
  rootDir: '../..',
  testTimeout: root.testTimeout,
  testMatch: ['<rootDir>/test/peers/*.test.ts'],
};
