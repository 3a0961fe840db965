import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { oaImport } from './oa-import.ts';

const { values: flags } = parseArgs({
  options: { quick: { type: 'boolean' }, json: { type: 'string' } },
});

if (flags.quick) console.log('Quick run: a fifth of the data.');
const figures = { oaImport: await oaImport(flags.quick ? 60_000 : 300_000) };

for (const [measure, values] of Object.entries(figures)) {
  for (const [name, value] of Object.entries(values))
    console.log(`${measure}.${name}`.padEnd(36), Number(value.toFixed(2)));
}
if (flags.json) await writeFile(flags.json, `${JSON.stringify(figures, null, 2)}\n`);
