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
  call = (name, role, requestId = name) => ordered(name, { actor: { role }, requestId }, {});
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

test('what a request has the service actor do for it does not wait for that request', () => {
  void call('mission', 'HELI_DESK', 'one');
  void call('record', 'SERVICE', 'one');
  expect(begun).toEqual(['mission', 'record']);
});

test('beside a request that never ends, background work waits and runs by turns', async () => {
  void call('import', 'FIRE_DEPARTMENT');
  for (const round of [1, 2]) {
    void call(`notice ${round}`, 'SERVICE');
    await jest.advanceTimersByTimeAsync(499);
    expect(begun).not.toContain(`notice ${round}`);
    await jest.advanceTimersByTimeAsync(1);
    void call(`push ${round}`, 'SERVICE');
    expect(begun.slice(-2)).toEqual([`notice ${round}`, `push ${round}`]);
    await jest.advanceTimersByTimeAsync(500);
  }
});
