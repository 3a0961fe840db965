#!/usr/bin/env node
import { Command } from 'commander';
import { Failure, OperatorError, Refusal, type Problem } from '../platform/problems.ts';
import type { Flags } from '../platform/settings.ts';
import { commandLanguage } from './language.ts';

// Each command is loaded when it runs, so that help and mistakes are answered at once.
const program = new Command('kyukyu-hub').description("A hub for Japan's emergency transport.");

function command(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--data-dir <directory>', 'where the data is kept');
}

command(program, 'demo', 'run the hub on loopback, with an invented region')
  .option('--port <number>', 'the port to listen on (default 4000)')
  .action(async (flags: Flags) => (await import('./commands/demo.ts')).demo(flags));

command(program, 'serve', 'run the hub for real use')
  .option('--port <number>', 'the port to listen on (default 4000)')
  .option('--host <address>', 'the address to listen on (default 127.0.0.1)')
  .action(async (flags: Flags) => (await import('./commands/serve.ts')).serve(flags));

command(
  program.command('admin').description('administrators'),
  'create',
  'make an administrator, and print their token',
)
  .requiredOption('--name <name>', 'their name')
  .requiredOption('--email <address>', 'their e-mail address')
  .action(async (flags: Flags & { name: string; email: string }) =>
    (await import('./commands/accounts.ts')).createAdministrator(flags),
  );

command(program, 'token', 'print a bearer token for a user')
  .requiredOption('--email <address>', 'their e-mail address')
  .action(async (flags: Flags & { email: string }) =>
    (await import('./commands/accounts.ts')).issueToken(flags),
  );

const importing = program.command('import').description('read a file into the hub');
for (const [kind, description] of [
  ['hospitals', 'add or update hospitals from CSV or Excel'],
  ['rota', 'add or update shifts of the duty rota from CSV or Excel'],
] as const) {
  command(importing, `${kind} <file>`, description)
    .option('--dry-run', 'report what would happen, and change nothing')
    .option('--json', 'print the report as JSON')
    .action(async (file: string, flags: Flags) =>
      (await import('./commands/import.ts')).importFile(kind, file, flags),
    );
}

function worded({ field, text }: Problem): string {
  return `${field?.length ? `${field.join('.')}: ` : ''}${text[commandLanguage()]}`;
}

function lineFor(error: unknown): string {
  if (error instanceof OperatorError) return error.message;
  if (error instanceof Failure) return worded(error.problem);
  if (error instanceof Refusal) return error.problems.map(worded).join(' ');
  throw error;
}

await program.parseAsync().catch((error: unknown) => {
  console.error(`kyukyu-hub: ${lineFor(error)}`);
  process.exitCode = 1;
});
