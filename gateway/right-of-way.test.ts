import { jest } from '@jest/globals';
import { requestsFirst } from './right-of-way.ts';

let begun, ends, call;

beforeEach(() => {
  jest.useFakeTimers();
  begun = [];
  ends = {};
  const ordered = requestsFirst((name) => {
    begun.push(name);
    return new Promise((resolve, reject) => (ends[name] = { resolve, reject }));
  });
  call = (name, role) => ordered(name, { actor: { role } }, {});
});
afterEach(() => jest.useRealTimers());

test('background work starts at once when nobody is waiting', async () => {
  const notice = call('notice', 'SERVICE');
  void call('push', 'SERVICE');
  expect(begun).toEqual(['notice', 'push']);
  ends.notice.resolve('sent');
  expect(await notice).toBe('sent');
});

test("background work waits for a request's last call, even one that fails", async () => {
  const request = call('register', 'CREW').then(() => call('read', 'CREW'));
  void call('notice', 'SERVICE');
  ends.register.resolve();
  await jest.advanceTimersByTimeAsync(10);
  expect(begun).toEqual(['register', 'read']);

  ends.read.reject(new Error('down'));
  await expect(request).rejects.toThrow('down');
  await jest.advanceTimersByTimeAsync(0);
  expect(begun).toEqual(['register', 'read', 'notice']);
});

test('a request that never ends holds background work only for a moment, each time', async () => {
  void call('import', 'FIRE_DEPARTMENT');
  for (const name of ['notice', 'push']) {
    void call(name, 'SERVICE');
    await jest.advanceTimersByTimeAsync(49);
    expect(begun).not.toContain(name);
    await jest.advanceTimersByTimeAsync(1);
    expect(begun).toContain(name);
  }
});
