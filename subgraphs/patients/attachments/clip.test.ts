import fc from 'fast-check';
import { Failure } from '../../../platform/problems.ts';
import { clip } from '../../../test/support/media.ts';
import { cleanClip } from './clip.ts';

test('a clip with any bytes altered is cleaned to the same length, or refused in words', () => {
  const alterations = fc.array(fc.tuple(fc.nat(clip().length - 1), fc.nat(255)), {
    minLength: 1,
    maxLength: 4,
  });
  const survives = (changes) => {
    const file = clip();
    for (const [at, byte] of changes) file[at] = byte;
    try {
      return cleanClip(file).length === file.length;
    } catch (error) {
      return error instanceof Failure;
    }
  };
  expect(
    fc.check(fc.property(alterations, survives), { seed: 119, numRuns: 5000 }).counterexample,
  ).toBeNull();
});
