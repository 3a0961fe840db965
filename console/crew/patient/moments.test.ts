import { correctedMoment, faultOf } from './moments.ts';

const utc = (time) => new Date(`${time}+09:00`).toISOString();

test('it keeps its order within the minute, and is not moved out of it', () => {
  const contactedAt = utc('2027-01-05T10:05:40');
  const departed = (clock) => correctedMoment({ contactedAt }, 'departedAt', clock, contactedAt);
  expect(departed('10:05')).toBe(contactedAt);
  expect(departed('10:04')).toBe(utc('2027-01-05T10:04:00'));
  expect(departed('10:06')).toBe(utc('2027-01-05T10:06:00'));
});

test('a time that the hub would refuse is refused on the phone', () => {
  const at = (clock) => utc(`2027-01-05T${clock}:00`);
  const times = { contactedAt: at('10:05'), departedAt: at('10:10'), arrivedAt: at('10:20') };
  const fault = (name, clock) => faultOf(times, name, at(clock), new Date(at('10:30')));
  expect(fault('departedAt', '10:04')).toMatch('現発が接触より前');
  expect(fault('destinationDecidedAt', '10:21')).toMatch('病着が搬送先決定より前');
  expect(fault('handedOverAt', '10:41')).toMatch('未来');
  expect(fault('destinationDecidedAt', '10:15')).toBeUndefined();
});
