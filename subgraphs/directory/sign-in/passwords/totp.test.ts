import { stepOf } from './totp.ts';

// RFC 6238, appendix B: the key "12345678901234567890" gives 07081804 at 1111111109 s, step 0x23523EC.
const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const STEP = 0x23523ec;

test.each([
  ['081804', 0, STEP],
  ['０８１　８０４', 0, STEP],
  ['081804', 30, STEP],
  ['081804', -30, STEP],
  ['081804', 60, undefined],
  ['081805', 0, undefined],
  ['81804', 0, undefined],
  ['あいうえおか', 0, undefined],
])('%s, %d seconds later, is of step %s', async (code, later, step) => {
  expect(await stepOf(KEY, code, new Date((1111111109 + later) * 1000))).toBe(step);
});
