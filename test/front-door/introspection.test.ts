import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql';
import { useHub } from '../support/hub.ts';

const EVERY_OPTION = {
  specifiedByUrl: true,
  directiveIsRepeatable: true,
  schemaDescription: true,
  inputValueDeprecation: true,
  experimentalDirectiveDeprecation: true,
  oneOf: true,
};

/** Where to find a value of each introspection type. */
const PATHS = {
  __Schema: ['__schema'],
  __Type: ['__schema', 'types'],
  __Field: ['__schema', 'queryType', 'fields'],
  __InputValue: ['__schema', 'directives', 'args'],
  __EnumValue: ['__schema', 'types', 'enumValues'],
  __Directive: ['__schema', 'directives'],
};

describe.each(['whole', 'separate'])('a %s hub', (shape) => {
  const hub = useHub({ shape });

  test('answers the standard query with every option, each time', async () => {
    const query = getIntrospectionQuery(EVERY_OPTION);
    const answer = await hub.admin.query(query);
    expect(printSchema(buildClientSchema(answer))).toContain('type Patient {');
    expect(answer.__schema.types.find(({ name }) => name === 'VitalsInput').isOneOf).toBe(false);
    expect(await hub.admin.query(query)).toEqual(answer);
  });

  test('answers every field and argument that introspection lists of itself', async () => {
    const { __schema } = await hub.admin.query(getIntrospectionQuery(EVERY_OPTION));
    const own = __schema.types.filter(({ name, fields }) => name.startsWith('__') && fields);
    expect(own.map(({ name }) => name).sort()).toEqual(Object.keys(PATHS).sort());
    const kindOf = (type) => (type.ofType ? kindOf(type.ofType) : type.kind);
    for (const { name, fields } of own) {
      const selections = fields.map(({ name, args, type }) => {
        const given = args.map((arg) => `(${arg.name}: true)`).join('');
        return `${name}${given}${kindOf(type) === 'OBJECT' ? '{ __typename }' : ''}`;
      });
      const path = PATHS[name];
      const data = await hub.admin.query(
        `{ ${path.join('{')} { ${selections.join(' ')} ${'}'.repeat(path.length)} }`,
      );
      const [found] = path.reduce(
        (values, step) => values.flatMap((each) => each[step] ?? []),
        [data],
      );
      expect(Object.keys(found)).toEqual(fields.map(({ name }) => name));
    }
  });

  test('answers it beside data, with aliases, fragments and variables', async () => {
    const query = `query ($name: String!, $old: Boolean!, $no: Boolean!) {
        ...Root viewer { role } left: __schema @skip(if: $no) { description }
      }
      fragment Root on Query { __typename input: __type(name: $name) { ...Input } }
      fragment Input on __Type { isOneOf inputFields(includeDeprecated: $old) { name } }`;
    for (let time = 0; time < 2; time++)
      expect(await hub.admin.query(query, { name: 'GcsInput', old: true, no: true })).toEqual({
        __typename: 'Query',
        viewer: { role: 'ADMIN' },
        input: {
          isOneOf: false,
          inputFields: ['eye', 'verbal', 'motor'].map((name) => ({ name })),
        },
      });
  });
});
