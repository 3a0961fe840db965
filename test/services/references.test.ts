// Whoever reaches a subgraph can hand it any key, so every field of every entity is tried with one.
import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { subgraphs } from '../../cli/parts.ts';
import { resolvableKeys } from '../../gateway/subgraph-server/representations.ts';
import { LocalEndpoint } from '../../platform/graph/endpoint.ts';
import { Client } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub({ shape: 'separate', work: true });

/** What each field answers for a reference whose key's fields hold `valueOf(type, field)`. */
async function answers({ token }, valueOf) {
  const found = {};
  for (const subgraph of subgraphs) {
    const endpoint = new LocalEndpoint(subgraph, hub.services);
    const service = hub.services.settings.subgraphUrls.find(({ name }) => name === subgraph.name);
    for (const [type, key] of resolvableKeys(endpoint)) {
      const values = key.map(({ name, isList }) => {
        const value = valueOf(type, name);
        return [name, isList ? [value] : value];
      });
      const fields = Object.values(endpoint.schema.getType(type).getFields()).filter(
        ({ name, args }) =>
          !key.some((each) => each.name === name) && !args.some(isRequiredArgument),
      );
      const selection = fields.map(
        ({ name, type: of }) => `${name} ${isLeafType(getNamedType(of)) ? '' : '{ __typename }'}`,
      );
      const { data, errors = [] } = await new Client(service, token).send(
        `query ($r: [_Any!]!) { _entities(representations: $r) { ... on ${type} { ${selection.join(' ')} } } }`,
        { r: [{ __typename: type, ...Object.fromEntries(values) }] },
      );
      found[`${subgraph.name} ${type}`] = {
        entity: data?._entities[0],
        errors: errors.map(({ path, extensions }) => `${path?.at(-1)} ${extensions.code}`).sort(),
      };
    }
  }
  return found;
}

test('a malformed key reads as one that names nothing', async () => {
  const { dispatcher, hospital } = await hub.region();
  for (const caller of [dispatcher, hospital]) {
    const absent = await answers(caller, (_, field) =>
      field === 'code' ? '4799' : caller.accountId,
    );
    expect(JSON.stringify(absent)).not.toContain('INTERNAL_SERVER_ERROR');
    expect(await answers(caller, () => 'not a key')).toEqual(absent);
  }
});

test('the key of a patient or an incident tells a stranger nothing', async () => {
  const { crew, hospital, dispatcher, departmentId } = await hub.region();
  const { id, incident } = await crew.register({ identity: IDENTITY }, 'id incident { id }');
  await hospital.answer({ id }, 'ACCEPT');
  const staff = await hub.user('FIRE_DEPARTMENT', departmentId);
  await staff.mutate('guidanceInstructorSet', {
    accountId: dispatcher.accountId,
    name: 'Invented',
    qualification: 'PARAMEDIC',
  });
  await dispatcher.mutate('guidanceStart', { incidentId: incident.id, protocol: 'akita' });
  await hub.settled();
  const real = (type, field) =>
    /incident/i.test(type + field)
      ? incident.id
      : /Patient|patientId|subjectId/.test(type + field)
        ? id
        : '';
  expect((await answers(crew, real))['guidance Incident'].entity.guidanceLogs).toHaveLength(1);

  const other = await hub.region();
  for (const stranger of [other.crew, other.hospital, other.dispatcher, hub.admin])
    expect(await answers(stranger, real)).toEqual(await answers(stranger, () => ''));
});
