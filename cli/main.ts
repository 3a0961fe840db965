#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import type { Flags } from '../platform/settings.ts';
import { addFileCommands } from './file-commands.ts';
import { addMaintenanceCommands } from './maintenance-commands.ts';
import { command } from './options.ts';
import { lineFor } from './error-line.ts';

// On a large machine V8 lets garbage grow to several times what is in use, as during a long import.
setFlagsFromString('--heap-growing-percent=50');
// V8 would take a burst of requests for a sign that their objects last, and keep all later ones long.
setFlagsFromString('--no-allocation-site-pretenuring');
// Otherwise graphql-js makes each of its type checks look for a second copy of itself.
process.env.NODE_ENV ??= 'production';

// Each command is loaded when it runs, so that help and mistakes are answered at once.
const program = new Command('kyukyu-hub').description("A hub for Japan's emergency transport.");

command(program, 'demo', 'run the hub on loopback, with an invented region')
  .option('--port <number>', 'the port to listen on (default 4000)')
  .option('--simulate', 'keep the region busy with invented patients')
  .action(async (flags: Flags) => (await import('./commands/demo.ts')).demo(flags));

command(program, 'serve', 'run the hub for real use')
  .option('--port <number>', 'the port to listen on (default 4000)')
  .option('--host <address>', 'the address to listen on (default 127.0.0.1)')
  .option('--only <names>', 'run only these parts: gateway, worker or subgraphs, with commas')
  .action(async (flags: Flags) => (await import('./commands/serve.ts')).serve(flags));

program
  .command('schema')
  .description('print the public schema')
  .option('--supergraph', 'print the supergraph for another router, with KYUKYU_SUBGRAPH_URLS')
  .action(async (options: { supergraph?: boolean }) =>
    (await import('./commands/schema.ts')).printSchema(options),
  );

command(
  program.command('admin').description('administrators'),
  'create',
  'make an administrator, and print their set-up link and token',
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

command(program, 'setup-link', 'print a link with which a user sets up their sign-in')
  .requiredOption('--email <address>', 'their e-mail address')
  .option('--reset', 'also erase their passkeys and password, and sign them out')
  .action(async (flags: Flags & { email: string; reset?: boolean }) =>
    (await import('./commands/accounts.ts')).issueSetupLink(flags),
  );

addFileCommands(program);
addMaintenanceCommands(program);

await program.parseAsync().catch((error: unknown) => {
  const line = lineFor(error);
  if (line === undefined) throw error;
  console.error(`kyukyu-hub: ${line}`);
  process.exitCode = 1;
});
