import fc from 'fast-check';
import { advance, allowedSteps, COMMITTED } from './transitions.ts';

const AT = new Date('2027-01-05T10:00:00+09:00');

/** What the use cases add to the table. */
const EFFECTS = {
  SET_RENDEZVOUS: { rendezvous: {} },
  CHOOSE_HOSPITAL: { destination: { transport: 'AIR' } },
  ABORT: { destination: { transport: null } },
};
const take = (mission, step) => ({ ...mission, ...advance(mission, step, AT), ...EFFECTS[step] });

test('whatever steps are taken, a mission can still end, and an ended one holds no aircraft', () => {
  const towardsTheEnd = ['RETURN', 'CANCEL', 'HAND_OVER', 'ARRIVE'];
  const walks = fc.property(
    fc.constantFrom('SCENE', 'DISASTER'),
    fc.array(fc.nat(), { maxLength: 40, size: 'max' }),
    (kind, picks) => {
      let mission = { kind, status: 'REQUESTED', patientIds: [] };
      for (const pick of picks) {
        const steps = allowedSteps(mission);
        if (steps.length > 0) mission = take(mission, steps[pick % steps.length]);
        expect(Boolean(mission.endedAt) && COMMITTED.includes(mission.status)).toBe(false);
      }
      for (let left = 3; left > 0 && !mission.endedAt; left--)
        mission = take(
          mission,
          towardsTheEnd.find((step) => allowedSteps(mission).includes(step)),
        );
      expect(mission.endedAt).toEqual(AT);
    },
  );
  fc.assert(walks, { seed: 6, numRuns: 500 });
});
