import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'graphql';
import { composeAhead, supergraphSdlOf } from './composition.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'kyukyu-hub-test-'));
const fileNamed = (name) => pathToFileURL(path.join(folder, name));
const part = (name, field) => ({ name, typeDefs: parse(`type Query { ${field} }`) });
const [beds, crews] = [part('hospitals', 'beds: Int'), part('directory', 'crews: Int')];
afterAll(() => rmSync(folder, { recursive: true }));

test('a supergraph composed ahead is used for the same definitions, and for no others', async () => {
  const file = fileNamed('supergraph.graphql');
  await composeAhead([beds, crews], file);
  appendFileSync(file, '# from the file');
  expect(await supergraphSdlOf([crews, beds], file)).toContain('# from the file');

  const changed = await supergraphSdlOf([part('hospitals', 'beds: ID'), crews], file);
  expect(changed).toContain('beds: ID');
  expect(changed).not.toContain('# from the file');
});

test('without the file the subgraphs are composed, and a conflict is refused', async () => {
  const absent = fileNamed('absent.graphql');
  expect(await supergraphSdlOf([beds, crews], absent)).toContain('beds: Int');
  await expect(supergraphSdlOf([beds, part('heli', 'beds: ID')], absent)).rejects.toThrow(
    'Query.beds',
  );
});
