import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema } from 'graphql';
import { settingVariables } from '../../platform/settings.ts';
import { examples } from './examples.ts';
import { exempt } from './exempt.ts';
import { blocks, pages, ROOT } from './pages.ts';

const textOf = (file) => readFileSync(path.join(ROOT, file), 'utf8');
const pageAt = (file) => pages.find((page) => page.file === file);

/** Such a block starts the demo, the tests or the benchmark, which a test cannot do in its turn. */
const isNpmOnly = ({ code }) => /^(npm (start|test|run) ?.*\n)+$/.test(code);

test('every npm script that the manual names exists', () => {
  const { scripts } = JSON.parse(textOf('package.json'));
  const named = pages.flatMap(
    ({ file }) => textOf(file).match(/(?<=npm run (-s )?)\w[\w:]*/g) ?? [],
  );
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
});

test('every other example is run, or exempt for a reason', () => {
  const known = [...Object.keys(examples), ...Object.keys(exempt)];
  const names = blocks.filter((block) => !isNpmOnly(block)).map(({ name }) => name);
  expect([...new Set(names)].sort()).toEqual(known.sort());
});

test('every link within the project leads to a file and a heading', () => {
  const broken = pages.flatMap(({ file, links }) =>
    links
      .filter((link) => {
        if (/^https?:/.test(link)) return false;
        const [relative, anchor] = decodeURI(link).split('#');
        const target = relative ? path.join(path.dirname(file), relative) : file;
        if (!existsSync(path.join(ROOT, target))) return true;
        return anchor && !pageAt(target)?.anchors.includes(anchor);
      })
      .map((link) => `${file}: ${link}`),
  );
  expect(broken).toEqual([]);
});

const schema = buildSchema(textOf('schema.graphql'));

test('the API page names every feed, and every field that says where one stands', () => {
  const feeds = Object.keys(schema.getSubscriptionType().getFields());
  const queries = Object.keys(schema.getQueryType().getFields());
  const names = [...feeds, ...queries.filter((name) => name.endsWith('EventCursor'))];
  expect(names.filter((name) => !pageAt('docs/api.md').prose.includes(`\`${name}\``))).toEqual([]);
});

describe('the map of the specification', () => {
  const { prose } = pageAt('docs/specification.md');
  const rows = prose
    .match(/^\| \d.*/gm)
    .map((row) => row.split('|').map((cell) => cell.trim()))
    .map(([, id, , screens]) => ({ id, screens }));
  const sourcesIn = (folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true })
      .filter((file) => /(?<!\.test|\.generated)\.tsx?$/.test(file))
      .map((file) => textOf(path.join(folder, file)))
      .join('\n');

  test('has each function once, in order', () => {
    // Each step of the specification, and how many functions it has.
    const steps = `1-1-1:1 1-1-2:18 1-1-3:1 1-2-3:1 1-2-4:2 1-2-5:10 1-2-6:2 1-2-7:1 1-2-8:1 1-2-9:1
      1-3-1:2 1-3-2:1 1-3-3:2 1-3-4:1 2-1-1:1 2-1-2:1 2-2-1:1 2-2-2:1 2-3-1:1 2-3-2:1 2-3-3:1
      2-3-4:1 2-4-1:1 2-4-2:2`;
    const ids = [...steps.matchAll(/(\S+):(\d+)/g)].flatMap(([, step, count]) =>
      Array.from({ length: Number(count) }, (_, index) => `${step}-${index + 1}`),
    );
    expect(rows.map(({ id }) => id)).toEqual(ids);
  });

  test('names only operations, routes and settings that exist', () => {
    const server = sourcesIn('subgraphs');
    const has = (type, member) => Boolean(type?.getValue?.(member) ?? type?.getFields?.()[member]);
    function exists(name) {
      if (name.startsWith('KYUKYU_')) return settingVariables.includes(name);
      if (name.startsWith('POST '))
        return server.includes(`'${name.slice(5).replace('{id}', ':id')}'`);
      const [type, member] = name.split('.');
      if (member) return has(schema.getType(type), member);
      return has(schema.getQueryType(), name) || has(schema.getMutationType(), name);
    }
    const names = [...prose.matchAll(/`([^`]+)`/g)].map(([, name]) => name);
    expect(names.filter((name) => !exists(name))).toEqual([]);
  });

  test('names screens by words that the console has', () => {
    const words = sourcesIn('console');
    const labels = rows.flatMap(({ screens }) => screens.match(/[^ -~][^,]*/g) ?? []);
    expect(labels.filter((label) => !words.includes(label))).toEqual([]);
  });
});
