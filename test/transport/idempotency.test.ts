import { DAY, MINUTE } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();
let region;
beforeAll(async () => (region = await hub.region()));

describe('idempotency', () => {
  test('the same key and input register once, even at the same moment or from a spare phone', async () => {
    const { crew, hospital } = await hub.region();
    const spare = await hub.device(crew);
    const input = { idempotencyKey: 'once', complaint: '胸痛', sex: 'MALE' };
    const copies = await Promise.all(
      [crew, crew, spare, spare].map((phone) => phone.register(input)),
    );
    const before = await dump(hub.databaseUrl);
    copies.push(await crew.register({ sex: 'MALE', complaint: '胸痛', idempotencyKey: 'once' }));
    expect(copies).toEqual(Array(5).fill(copies[0]));
    expect(await hospital.numbers()).toEqual([copies[0].number]);
    expect(await dump(hub.databaseUrl)).toBe(before);
  });

  test('a key with other input is refused, and another crew’s key is its own', async () => {
    const [{ crew }, { crew: other }] = [await hub.region(), await hub.region()];
    const first = await crew.register({ idempotencyKey: 'k', complaint: '胸痛' });
    expect(
      await crew.refusals('patientRegister', { idempotencyKey: 'k', complaint: '腹痛' }),
    ).toEqual(['IDEMPOTENCY_KEY_REUSED idempotencyKey']);
    expect((await other.register({ idempotencyKey: 'k', complaint: '胸痛' })).id).not.toBe(
      first.id,
    );
  });

  test('a refused draft can be corrected and sent with its key', async () => {
    await region.crew.refusals('patientRegister', {
      idempotencyKey: 'draft',
      vitals: { pulse: 780 },
    });
    expect(
      await region.crew.refusals('patientRegister', {
        idempotencyKey: 'draft',
        vitals: { pulse: 78 },
      }),
    ).toEqual([]);
  });

  test('a repeat gives the first outcome, seen with today’s rights', async () => {
    const {
      crew,
      hospitals: [first, second],
    } = await hub.region({ hospitals: 2 });
    const patient = await crew.register({ identity: IDENTITY });
    const input = { patientId: patient.id, idempotencyKey: 'confirm' };
    await first.mutate('patientConfirm', input);
    expect(await second.refusals('patientConfirm', input)).toEqual(['NOT_FOUND patientId']);
    await first.change('patientConfirmationWithdraw', patient);

    expect(
      await first.attempt('patientConfirm', input, 'patient { status identity { name } }'),
    ).toEqual({
      patient: { status: 'COORDINATING', identity: null },
      userErrors: [],
    });
    expect(await second.refusals('patientConfirm', input)).toEqual(['NOT_FOUND patientId']);
  });

  test('a key is forgotten after seven days', async () => {
    const first = await region.crew.register({ idempotencyKey: 'old' });
    await hub.pass(7 * DAY + MINUTE);
    expect((await region.crew.register({ idempotencyKey: 'old' })).id).not.toBe(first.id);
  });
});
