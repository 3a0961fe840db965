import { operatorActor } from '../../platform/access/actor.ts';
import { tell } from '../../platform/graph/port.ts';
import { actingAs, type Context, type Services } from '../../platform/services.ts';
import { tokenForQrCode } from '../../subgraphs/directory/index.ts';
import { mutation, type Cast } from './acting.ts';
import { seedHeli } from './heli.ts';
import {
  ACCOUNTS,
  AREAS,
  DEPARTMENTS,
  DEVICES,
  HOSPITALS,
  ORGANISATIONS,
  PATIENTS,
} from './region.ts';

/** The key makes a seeding that was killed halfway finish on the next start, with nothing twice. */
async function create(
  context: Context,
  thing: string,
  key: string,
  input: object,
): Promise<string> {
  const selection = `made: ${thing} { ${thing === 'medicalArea' ? 'id: code' : 'id'} }`;
  const name = thing === 'patient' ? 'patientRegister' : `${thing}Create`;
  const keyed = { ...input, idempotencyKey: `demo ${thing} ${key}` };
  return (await tell<{ made: { id: string } }>(context, mutation(name, selection), keyed)).made.id;
}

/** Builds the region through the graph, as an administrator and its crews would. */
export async function seedDemo(services: Services): Promise<Cast> {
  const operator = actingAs(services, operatorActor);
  const ids = new Map<string | undefined, string>();
  const cast: Cast = {};

  for (const area of AREAS) await create(operator, 'medicalArea', area.code, area);
  for (const [index, [key, input]] of Object.entries(HOSPITALS).entries()) {
    // No exchange starts with 0, so tapping it rings nobody.
    const phone = `053-000-${String(index + 1).padStart(4, '0')}`;
    ids.set(key, await create(operator, 'hospital', key, { ...input, phone }));
  }
  for (const [key, input] of Object.entries(ORGANISATIONS))
    ids.set(key, await create(operator, 'organisation', key, input));

  for (const { key, prefix, crews, areaCode } of DEPARTMENTS) {
    for (let number = 1; number <= crews; number++) {
      const crew = {
        departmentId: ids.get(key),
        name: `${prefix}第${number}救急隊`,
        areaCodes: [areaCode],
      };
      ids.set(`${key} ${number}`, await create(operator, 'crew', `${key} ${number}`, crew));
    }
  }

  for (const [key, { of, scopes, ...account }] of Object.entries(ACCOUNTS)) {
    const input = {
      ...account,
      organisationId: ids.get(of),
      ...(scopes ? { scopes } : { email: `${key}@demo.invalid` }),
    };
    cast[key] = { accountId: await create(operator, scopes ? 'client' : 'user', key, input) };
  }

  const owners = [
    ...Object.keys(HOSPITALS).map((key) => ({ hospitalId: ids.get(key) })),
    ...Object.values(DEVICES).map(({ department, number }) => ({
      crewId: ids.get(`${department} ${number}`),
    })),
  ];
  for (const [index, owner] of owners.entries()) {
    const number = `090-0000-${String(index + 1).padStart(4, '0')}`;
    await create(operator, 'phoneNumber', number, { ...owner, number, label: '架空の番号' });
  }

  for (const [key, { department, number, vehicle }] of Object.entries(DEVICES)) {
    const code = { crewId: ids.get(`${department} ${number}`), vehicle };
    const { secret } = await tell<{ secret: string }>(
      operator,
      mutation('qrCodeIssue', 'secret'),
      code,
    );
    const { actor } = await tokenForQrCode(services, secret, 'デモ端末');
    cast[key] = { deviceId: actor.id };
    for (const [index, [crew, patient]] of PATIENTS.entries()) {
      if (crew === key) await create(actingAs(services, actor), 'patient', String(index), patient);
    }
  }
  await seedHeli(operator, ids);
  return cast;
}
