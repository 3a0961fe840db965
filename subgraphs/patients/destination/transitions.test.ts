import fc from 'fast-check';
import { audienceOf } from '../visibility.ts';
import { cancelled, confirmedBy, coordinating, headedFor, requireStep } from './transitions.ts';

const now = new Date('2027-01-05T01:00:00Z');
const to = (destinationId) => ({ destinationId, unlistedDestination: null });
const STEPS = {
  patientConfirm: (patient, hospital) =>
    confirmedBy(patient.destinationId ?? hospital, patient, now),
  patientConfirmationWithdraw: coordinating,
  patientDestinationRecord: (_, hospital) => headedFor(to(hospital), now),
  patientRedirect: (_, hospital) => headedFor(to(hospital), now),
  patientCancel: () => cancelled('OTHER'),
  patientReopen: coordinating,
};

function isAllowed(patient, step) {
  try {
    requireStep(patient, step);
    return true;
  } catch {
    return false;
  }
}

test('whatever steps are taken, status, destination and audience agree, and a step is always left', () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.constantFrom('a', 'b')),
    { maxLength: 30 },
  );
  const walk = (taken) => {
    let patient = {
      ...coordinating(),
      crewId: 'c',
      departmentId: 'd',
      areaCodes: ['2208'],
      askedHospitalIds: [],
    };
    for (const [step, hospital] of taken) {
      if (isAllowed(patient, step)) patient = { ...patient, ...STEPS[step](patient, hospital) };
      const { status, destinationId, confirmedAt, cancelReason } = patient;
      const audience = audienceOf(patient);
      expect(destinationId !== null).toBe(
        status === 'CONFIRMED' || status === 'DESTINATION_RECORDED',
      );
      expect([confirmedAt !== null, audience.includes(`emr:${destinationId}`)]).toEqual(
        Array(2).fill(status === 'CONFIRMED'),
      );
      expect(audience.includes('area:2208')).toBe(status === 'COORDINATING');
      expect(cancelReason !== null).toBe(status === 'CANCELLED');
      expect(Object.keys(STEPS).some((next) => isAllowed(patient, next))).toBe(true);
    }
  };
  fc.assert(fc.property(steps, walk), { seed: 119 });
});
