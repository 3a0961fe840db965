import { Linter } from 'eslint';
import { importDirection } from './import-direction.js';

const config = {
  plugins: { hub: { rules: { direction: importDirection } } },
  rules: { 'hub/direction': 'error' },
};

test.each([
  ['cli/a.js', '../subgraphs/patients/index.ts', 0],
  ['subgraphs/patients/vitals/a.js', '../../../platform/clock.ts', 0],
  ['adapters/masters/a.js', '../tables/index.ts', 0],
  ['subgraphs/patients/a.js', '../hospitals/tables.ts', 1],
  ['adapters/masters/a.js', '../../subgraphs/hospitals/index.ts', 1],
  ['gateway/a.js', '../subgraphs/patients/index.ts', 1],
  ['platform/a.js', '../gateway/index.ts', 1],
  ['console/a.js', '../platform/clock.ts', 1],
])('%s importing %s has %i faults', (file, target, faults) => {
  const filename = new URL(`../${file}`, import.meta.url).pathname;
  for (const code of [
    `import '${target}';`,
    `export * from '${target}';`,
    `import('${target}');`,
  ]) {
    expect(new Linter().verify(code, config, filename)).toHaveLength(faults);
  }
});
