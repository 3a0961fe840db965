import { writeFile } from 'node:fs/promises';
import { Argument, Command } from 'commander';
import { growth } from './growth.ts';
import { live } from './live.ts';
import type { Measure } from './measure.ts';
import { oaImport } from './oa-import.ts';
import { start } from './start.ts';
import { throughput } from './throughput.ts';

const MEASURES: Record<string, Measure> = {
  start,
  throughput,
  growth,
  oaImport,
  live,
};

const command = new Command('npm run bench --')
  .addArgument(new Argument('[measures...]', 'run only these').choices(Object.keys(MEASURES)))
  .option('--quick', 'use less data and shorter runs')
  .option('--json <file>', 'also write the figures to this file')
  .parse();
const { quick = false, json } = command.opts<{ quick?: boolean; json?: string }>();

function print(key: string, value: number | object): void {
  if (typeof value === 'number') return console.log(key.padEnd(40), Number(value.toFixed(2)));
  for (const [name, inner] of Object.entries(value)) print(`${key}.${name}`, inner as number);
}

const figures = {};
for (const [name, measure] of Object.entries(MEASURES)) {
  if (command.args.length > 0 && !command.args.includes(name)) continue;
  const measured = await measure(quick);
  for (const [key, value] of Object.entries(measured)) print(key, value);
  Object.assign(figures, measured);
  if (json) await writeFile(json, `${JSON.stringify(figures, null, 2)}\n`);
}
