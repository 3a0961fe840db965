import { telAddress } from './phone.ts';

test.each(['0859-00-0003', '(0859) 00-0003', '０８５９－００－０００３'])(
  '%s dials every digit',
  (phone) => {
    expect(telAddress(phone)).toBe('tel:0859000003');
  },
);
