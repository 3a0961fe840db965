import { currentOf } from './current.ts';

const real = (status) => ({ status, drill: false });

test('the flight comes before a new request, and that before the way home or a drill', () => {
  expect(currentOf([real('REQUESTED'), real('TREATING')]).status).toBe('TREATING');
  expect(currentOf([real('RETURNING'), real('REQUESTED')]).status).toBe('REQUESTED');
  expect(currentOf([{ status: 'OUTBOUND', drill: true }, real('REQUESTED')]).drill).toBe(false);
});

test('neither of two flights is guessed at, and a transfer being agreed is not yet one', () => {
  expect(currentOf([real('OUTBOUND'), real('TREATING'), real('REQUESTED')])).toBeUndefined();
  expect(currentOf([real('ARRANGING')])).toBeUndefined();
});
