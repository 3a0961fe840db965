import { HOUR, MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();
let region;
beforeAll(async () => (region = await hub.region()));

describe('vitals', () => {
  test('real extremes are accepted', async () => {
    const vitals = {
      jcs: 300,
      respiratoryRate: 0,
      pulse: 0,
      systolic: 0,
      diastolic: 0,
      temperature: 24,
      spo2: 0,
    };
    const selection = `latestVitals { ${Object.keys(vitals).join(' ')} gcs { total } }`;
    const { latestVitals } = await region.crew.register(
      { vitals: { ...vitals, gcs: { eye: 1, verbal: 1, motor: 1 } } },
      selection,
    );
    expect(latestVitals).toEqual({ ...vitals, gcs: { total: 3 } });
  });

  test('they are a series by the time of measuring, whenever they were entered', async () => {
    const patient = await region.crew.register({ vitals: { pulse: 100 } });
    const earlier = { vitals: { pulse: 120, measuredAt: hub.at(-5 * MINUTE) } };
    expect(
      await region.crew.change(
        'vitalsRecord',
        patient,
        earlier,
        'vitals { pulse measuredAt } latestVitals { pulse }',
      ),
    ).toEqual({
      vitals: [
        { pulse: 120, measuredAt: '2027-01-05T09:55:00+09:00' },
        { pulse: 100, measuredAt: '2027-01-05T10:00:00+09:00' },
      ],
      latestVitals: { pulse: 100 },
    });
  });

  test('a mistyped set is replaced at its own time, or taken back', async () => {
    const { crew } = region;
    const patient = await crew.register(
      { vitals: { pulse: 18, measuredAt: hub.at(-HOUR) } },
      'id vitals { id }',
    );
    const correction = { vitalsId: patient.vitals[0].id, vitals: { pulse: 78 } };
    const corrected = await crew.change(
      'vitalsCorrect',
      patient,
      correction,
      'vitals { id pulse measuredAt } retractedVitals { pulse }',
    );
    expect(corrected).toMatchObject({
      vitals: [{ pulse: 78, measuredAt: '2027-01-05T09:00:00+09:00' }],
      retractedVitals: [{ pulse: 18 }],
    });
    const vitalsId = corrected.vitals[0].id;
    expect(
      await crew.change('vitalsRetract', patient, { vitalsId }, 'latestVitals { id }'),
    ).toEqual({ latestVitals: null });
    expect(await crew.refusals('vitalsRetract', { patientId: patient.id, vitalsId })).toEqual([
      'NOT_FOUND vitalsId',
    ]);
  });

  test('a blank section of the form adds no set, and a blank set on its own is refused', async () => {
    const { id, vitals } = await region.crew.register(
      { vitals: { pulse: null } },
      'id vitals { id }',
    );
    expect(vitals).toEqual([]);
    expect(await region.crew.refusals('vitalsRecord', { patientId: id, vitals: {} })).toEqual([
      'NO_MEASUREMENT vitals',
    ]);
  });
});
