import { correctedMoment } from './moments.ts';

const utc = (time) => new Date(`${time}+09:00`).toISOString();

test('it keeps its order within the minute, and is not moved out of it', () => {
  const contactedAt = utc('2027-01-05T10:05:40');
  const departed = (clock) => correctedMoment({ contactedAt }, 'departedAt', clock, contactedAt);
  expect(departed('10:05')).toBe(contactedAt);
  expect(departed('10:04')).toBe(utc('2027-01-05T10:04:00'));
  expect(departed('10:06')).toBe(utc('2027-01-05T10:06:00'));
});
