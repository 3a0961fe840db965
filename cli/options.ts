import { InvalidArgumentError, type Command } from 'commander';
import { date } from '../platform/input.ts';

/** A command that works on a hub's data. */
export function command(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--data-dir <directory>', 'where the data is kept');
}

export function day(text: string): string {
  if (date.safeParse(text).success) return text;
  throw new InvalidArgumentError('It must be a real date, as YYYY-MM-DD.');
}

export function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, above 0 and at most 86400.');
}
