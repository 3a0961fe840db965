import { contactOf } from './contacts.ts';

test("a call to the hospital that was left is not given the new hospital's number", () => {
  const to = (isMember) =>
    contactOf(
      { destination: { hospital: { isMember, phone: '0859-00-0001' } } },
      'RECEIVING_HOSPITAL',
    );
  expect(to(false).phone).toBe('0859-00-0001');
  expect(to(true)).toEqual({ isFormer: true });
});

test("a department with no account is rung at the plan's number for the landing point's town", () => {
  const departments = [
    { phone: '0857-00-0000', municipalities: [{ code: '31201' }] },
    { phone: '0852-00-0000', municipalities: [{ code: '32201' }] },
  ];
  const rendezvous = { outsideArea: true, landingPoint: { municipalityCode: '32201' } };
  expect(contactOf({ plan: { departments }, rendezvous }, 'SITE_DEPARTMENT').phone).toBe(
    '0852-00-0000',
  );
});
