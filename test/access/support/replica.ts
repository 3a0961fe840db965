import { TestHub } from '../../support/hub.ts';

/** A second hub on the same database, with the same keys and clock. */
export function useReplica(hub) {
  const replica = new TestHub();
  beforeAll(() => {
    const { databaseUrl, keys, clock } = hub;
    return Object.assign(replica, { databaseUrl, keys, clock }).start();
  });
  afterAll(() => replica.stop());
  return replica;
}
