import { readFileSync } from 'node:fs';
import { shapeOf } from '../../cli/shape.ts';
import { newKey } from '../../platform/keyring.ts';
import { readSettings } from '../../platform/settings.ts';
import { useCommand } from '../support/command.ts';
import { SUBGRAPHS } from '../support/separate.ts';

const { run } = useCommand();
const URLS = SUBGRAPHS.map((name) => `${name}=http://${name}.invalid`).join();

function shapeWith(environment) {
  const settings = readSettings({
    DATABASE_URL: 'postgres://database.invalid/hub',
    KYUKYU_ENCRYPTION_KEYS: newKey(),
    KYUKYU_PUBLIC_URL: 'https://hub.invalid',
    KYUKYU_SUBGRAPH_URLS: URLS,
    KYUKYU_ONLY: 'heli',
    ...environment,
  });
  return shapeOf(settings, settings.only);
}

test('a name given twice has two replicas, and a subgraph that runs here is not called', () => {
  const { gateway, worker, elsewhere } = shapeWith({
    KYUKYU_ONLY: 'worker, heli',
    KYUKYU_SUBGRAPH_URLS: `${URLS}, patients=https://b.invalid:4001/`,
  });
  expect([gateway, worker, elsewhere.has('heli')]).toEqual([false, true, false]);
  expect(elsewhere.get('patients')).toEqual(['http://patients.invalid', 'https://b.invalid:4001']);
});

test.each([
  [{ KYUKYU_ONLY: 'patient' }, '"patient", which is none of gateway, worker, directory'],
  [{ DATABASE_URL: '' }, '--only needs DATABASE_URL'],
  [{ KYUKYU_ENCRYPTION_KEYS: '' }, '--only needs KYUKYU_ENCRYPTION_KEYS'],
  [{ KYUKYU_PUBLIC_URL: '' }, '--only needs KYUKYU_PUBLIC_URL'],
  [{ KYUKYU_SUBGRAPH_URLS: 'patients=http://a.invalid' }, 'where to find directory, hospitals, g'],
  [{ KYUKYU_SUBGRAPH_URLS: `${URLS},helli=http://a.invalid` }, 'names "helli"'],
  [{ KYUKYU_SUBGRAPH_URLS: 'http://a.invalid' }, 'must be a list like patients='],
  [{ KYUKYU_SUBGRAPH_URLS: 'heli=a:4000' }, 'must be an http or https URL'],
])('%j is refused', (environment, complaint) => {
  expect(() => shapeWith(environment)).toThrow(complaint);
});

test('`schema` prints the public schema, and the supergraph with its URLs, with no database', async () => {
  const [schema, supergraph] = await Promise.all([
    run(['schema']),
    run(['schema', '--supergraph'], { KYUKYU_SUBGRAPH_URLS: URLS }),
  ]);
  const released = readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8');
  expect(schema.stdout).toBe(released.replace(/^#.*\n\n/, ''));
  expect(supergraph.stdout).toContain('name: "heli", url: "http://heli.invalid/graphql"');
});
